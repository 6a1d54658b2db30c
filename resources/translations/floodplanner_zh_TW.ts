<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW">
<context>
    <name></name>
    <message>
        <source>{path} was not saved: the disk is full. Free some space, or save to another disk.</source>
        <translation>未能儲存 {path}：磁碟已滿。請清出一些空間，或改存到其他磁碟。</translation>
    </message>
    <message>
        <source>{path} is a folder. Give the name of a file.</source>
        <translation>{path} 是資料夾，請指定檔案名稱。</translation>
    </message>
    <message>
        <source>{path} was not saved: its folder does not exist. Create the folder, or choose another.</source>
        <translation>未能儲存 {path}：所在的資料夾不存在。請建立該資料夾，或改選其他資料夾。</translation>
    </message>
    <message>
        <source>{path} was not saved: it is open in another program, such as Excel, or is read-only. Close it, or save under another name.</source>
        <translation>未能儲存 {path}：檔案正由 Excel 等其他程式開啟，或為唯讀。請先關閉檔案，或以其他名稱儲存。</translation>
    </message>
    <message>
        <source>{path} was not saved: its folder is read-only. Save to another folder.</source>
        <translation>未能儲存 {path}：所在的資料夾為唯讀。請改存到其他資料夾。</translation>
    </message>
    <message>
        <source>{path} was not saved ({reason}). Try another name or folder.</source>
        <translation>未能儲存 {path}（{reason}）。請改用其他名稱或資料夾。</translation>
    </message>
</context>
</TS>
