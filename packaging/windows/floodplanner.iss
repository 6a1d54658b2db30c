; The per-user installer, for Inno Setup 6.3 or newer. make_bundle.py defines Version and Release.

[Setup]
AppId=floodplanner
AppName=floodplanner
AppVersion={#Version}
PrivilegesRequired=lowest
DefaultDirName={autopf}\floodplanner
DisableProgramGroupPage=yes
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0.17763
ChangesAssociations=yes
SourceDir=..\..
OutputDir=dist
OutputBaseFilename={#Release}-setup
SetupIconFile=build\floodplanner.ico
UninstallDisplayIcon={app}\floodplanner.exe
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
; Not every release of Inno Setup comes with this translation.
#if FileExists(AddBackslash(CompilerPath) + "Languages\ChineseTraditional.isl")
Name: "zh_TW"; MessagesFile: "compiler:Languages\ChineseTraditional.isl"
#endif

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"

[InstallDelete]
; Libraries of an older version would be loaded beside the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\floodplanner\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs

[Icons]
Name: "{autoprograms}\floodplanner"; Filename: "{app}\floodplanner.exe"
Name: "{autodesktop}\floodplanner"; Filename: "{app}\floodplanner.exe"; Tasks: desktopicon

[Registry]
Root: HKCU; Subkey: "Software\Classes\.floodplan"; ValueType: string; ValueData: "floodplanner.project"; Flags: uninsdeletevalue uninsdeletekeyifempty
Root: HKCU; Subkey: "Software\Classes\floodplanner.project"; ValueType: string; ValueData: "floodplanner project"; Flags: uninsdeletekey
Root: HKCU; Subkey: "Software\Classes\floodplanner.project\DefaultIcon"; ValueType: string; ValueData: "{app}\floodplanner.exe,0"
Root: HKCU; Subkey: "Software\Classes\floodplanner.project\shell\open\command"; ValueType: string; ValueData: """{app}\floodplanner.exe"" ""%1"""

[Run]
Filename: "{app}\floodplanner.exe"; Description: "{cm:LaunchProgram,floodplanner}"; Flags: nowait postinstall skipifsilent
