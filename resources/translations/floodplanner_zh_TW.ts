<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW">
<context>
    <name></name>
    <message>
        <source>a workbook or a .floodplan file</source>
        <translation>活頁簿或 .floodplan 檔案</translation>
    </message>
    <message>
        <source>auto, the default, gives Gurobi every model that its licence can hold, and HiGHS the rest</source>
        <translation>預設為 auto：授權容許的模型交給 Gurobi，其餘交給 HiGHS</translation>
    </message>
    <message>
        <source>stop after this long, with the best result so far</source>
        <translation>經過這段時間後停止，並保留目前最好的結果</translation>
    </message>
    <message>
        <source>{flag}: there is no “{name}”, and the project has none to choose from. Add one to the file.</source>
        <translation>{flag}：找不到「{name}」，專案中也沒有任何可選的項目。請先在檔案中新增。</translation>
    </message>
    <message>
        <source>{flag}: there is no “{name}”. Did you mean “{nearest}”? The project has {names}.</source>
        <translation>{flag}：找不到「{name}」。您是指「{nearest}」嗎？專案中有：{names}。</translation>
    </message>
    <message>
        <source>{flag}: there is no “{name}”. The project has {names}.</source>
        <translation>{flag}：找不到「{name}」。專案中有：{names}。</translation>
    </message>
    <message>
        <source>give a number of seconds, such as 60</source>
        <translation>請輸入秒數，例如 60</translation>
    </message>
    <message>
        <source>list every problem in the data</source>
        <translation>列出資料中的所有問題</translation>
    </message>
    <message>
        <source>{file} cannot be planned yet. Errors: {errors}. Warnings: {warnings}.</source>
        <translation>{file} 尚無法規劃：有 {errors} 項錯誤、{warnings} 項警告。</translation>
    </message>
    <message>
        <source>{file} can be planned. Warnings: {warnings}.</source>
        <translation>{file} 可以規劃，有 {warnings} 項警告。</translation>
    </message>
    <message>
        <source>{file} can be planned. No problems were found.</source>
        <translation>{file} 可以規劃，未發現任何問題。</translation>
    </message>
    <message>
        <source>compare the methods and every named allocation</source>
        <translation>比較各種方法與每個具名配置</translation>
    </message>
    <message>
        <source>write the comparison as JSON</source>
        <translation>將比較結果寫成 JSON</translation>
    </message>
    <message>
        <source>Warning: {problem}</source>
        <translation>警告：{problem}</translation>
    </message>
    <message>
        <source>Error: {problem}</source>
        <translation>錯誤：{problem}</translation>
    </message>
    <message>
        <source>To see all {count} warnings, run: floodplanner check FILE</source>
        <translation>若要查看全部 {count} 項警告，請執行：floodplanner check FILE</translation>
    </message>
    <message>
        <source>Qt needs system libraries that are missing: {libraries}. On Debian or Ubuntu, run: sudo apt install {packages}</source>
        <translation>缺少 Qt 所需的系統程式庫：{libraries}。在 Debian 或 Ubuntu 上請執行：sudo apt install {packages}</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer scenarios.</source>
        <translation>記憶體不足。請關閉其他程式，或減少情境數。</translation>
    </message>
    <message>
        <source>Plans flood-fighting stockpiles and schedules every truck. With no command, opens the window.</source>
        <translation>規劃防汛器材的儲備，並排定每輛卡車的行程。未指定命令時會開啟視窗。</translation>
    </message>
    <message>
        <source>Exit codes: 0 success, 2 bad input or usage, 3 proven impossible, 4 stopped with no plan.</source>
        <translation>結束代碼：0 成功，2 輸入或用法有誤，3 已證明不可行，4 停止時尚無方案。</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>顯示版本</translation>
    </message>
    <message>
        <source>commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>“{word}” is neither a command nor a file.</source>
        <translation>「{word}」不是命令，也不是檔案。</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <translation>您是指「{name}」嗎？</translation>
    </message>
    <message>
        <source>This name is free: {path}</source>
        <translation>可改用這個名稱：{path}</translation>
    </message>
    <message>
        <source>Before it can be planned, the project still needs these:</source>
        <translation>專案還需要下列資料才能規劃：</translation>
    </message>
    <message>
        <source>{file}: the columns were read as {columns}</source>
        <translation>{file}：各欄判讀為 {columns}</translation>
    </message>
    <message>
        <source>{flag} fits none of the files. Check its spelling.</source>
        <translation>{flag} 不適用於任何一個檔案。請檢查是否打錯字。</translation>
    </message>
    <message>
        <source>Nothing was written. To choose columns, units or names, see: floodplanner import --help</source>
        <translation>未寫入任何檔案。指定欄位、單位或名稱的方法請見：floodplanner import --help</translation>
    </message>
    <message>
        <source>write a copy of a project with your own tables in it; with none, convert it</source>
        <translation>將自有表格匯入專案並另存一份；未指定表格時僅轉換格式</translation>
    </message>
    <message>
        <source>a table of distances or travel times</source>
        <translation>距離或行車時間表</translation>
    </message>
    <message>
        <source>past floods; they replace the scenarios too</source>
        <translation>歷年洪災紀錄；情境也會一併取代</translation>
    </message>
    <message>
        <source>stock by stockpile and material</source>
        <translation>各儲備場、各器材的庫存</translation>
    </message>
    <message>
        <source>choices, for what cannot be told from the files</source>
        <translation>無法從檔案判斷時可指定的選項</translation>
    </message>
    <message>
        <source>read the name OLD as NEW, or leave it out if NEW is empty; may be repeated</source>
        <translation>將名稱 OLD 讀作 NEW；NEW 留空則略過該名稱；可重複使用</translation>
    </message>
    <message>
        <source>add unknown names to the project</source>
        <translation>將不明的名稱加入專案</translation>
    </message>
    <message>
        <source>the sheet to read; may be repeated</source>
        <translation>要讀取的工作表；可重複使用</translation>
    </message>
    <message>
        <source>the row of the headers; 0 if there is none</source>
        <translation>標題所在的列；沒有標題列則為 0</translation>
    </message>
    <message>
        <source>the unit of distances or times</source>
        <translation>距離或時間的單位</translation>
    </message>
    <message>
        <source>the decimal mark of numbers typed as text</source>
        <translation>以文字輸入的數字所用的小數點符號</translation>
    </message>
    <message>
        <source>the order of year, month and day</source>
        <translation>年、月、日的順序</translation>
    </message>
    <message>
        <source>a text file&apos;s encoding, such as cp950</source>
        <translation>文字檔的編碼，例如 cp950</translation>
    </message>
    <message>
        <source>the allocation&apos;s name, if not Current</source>
        <translation>配置的名稱，預設為 Current</translation>
    </message>
    <message>
        <source>give two names with = between them</source>
        <translation>請輸入兩個名稱，中間以 = 分隔</translation>
    </message>
    <message>
        <source>write the plan, with every trip, as JSON</source>
        <translation>將方案連同所有車次寫成 JSON</translation>
    </message>
    <message>
        <source>write the Excel report</source>
        <translation>輸出 Excel 報表</translation>
    </message>
    <message>
        <source>write the report for printing</source>
        <translation>輸出供列印的報告</translation>
    </message>
    <message>
        <source>Two outputs have this name. Give each its own.</source>
        <translation>有兩個輸出檔使用這個名稱。請分別命名。</translation>
    </message>
    <message>
        <source>Wrote {path}</source>
        <translation>已寫入 {path}</translation>
    </message>
    <message>
        <source>give dispatch orders for one flood, from the stock as it lies</source>
        <translation>依現有庫存，為一場洪災開立派車單</translation>
    </message>
    <message>
        <source>the flood: a scenario or a past event</source>
        <translation>要應變的洪災：情境或歷史事件</translation>
    </message>
    <message>
        <source>where the stock is</source>
        <translation>庫存目前的配置</translation>
    </message>
    <message>
        <source>finish as soon as possible, instead of at the least cost</source>
        <translation>以最快完成為目標，而非最低成本</translation>
    </message>
    <message>
        <source>earn the contractor the most, instead of costing the least</source>
        <translation>以承包商利潤最高為目標，而非最低成本</translation>
    </message>
    <message>
        <source>close a road; may be repeated</source>
        <translation>封閉一條道路；可重複使用</translation>
    </message>
    <message>
        <source>cut a stockpile off; may be repeated</source>
        <translation>中斷一個儲備場的對外交通；可重複使用</translation>
    </message>
    <message>
        <source>write a copy of the project in which the allocation NAME is the stock left</source>
        <translation>另存一份專案，並將剩餘庫存存為配置 NAME</translation>
    </message>
    <message>
        <source>--save-stock: give the new allocation a name.</source>
        <translation>--save-stock：請為新配置命名。</translation>
    </message>
    <message>
        <source>Stopping with the best result so far. Press Ctrl-C again to quit without it.</source>
        <translation>正在停止，並保留目前最好的結果。再按一次 Ctrl-C 可放棄結果直接結束。</translation>
    </message>
    <message>
        <source>list the sample projects, or write one out</source>
        <translation>列出範例專案，或輸出其中一個</translation>
    </message>
    <message>
        <source>a sample, or blank for the empty template</source>
        <translation>範例名稱；blank 為空白範本</translation>
    </message>
    <message>
        <source>Say where to write it: floodplanner sample {name} project.xlsx</source>
        <translation>請指定輸出位置：floodplanner sample {name} project.xlsx</translation>
    </message>
    <message>
        <source>The empty template.</source>
        <translation>空白範本。</translation>
    </message>
    <message>
        <source>write a copy of a project with scenarios made from its history</source>
        <translation>依歷史紀錄產生情境，並另存一份專案</translation>
    </message>
    <message>
        <source>generate this many synthetic floods</source>
        <translation>要產生的合成洪災場數</translation>
    </message>
    <message>
        <source>take each past event as it was</source>
        <translation>直接採用每個歷史事件</translation>
    </message>
    <message>
        <source>the same seed gives the same floods</source>
        <translation>相同的亂數種子會產生相同的洪災</translation>
    </message>
    <message>
        <source>multiply all demand by this, such as 1.2</source>
        <translation>將所有需求乘以此倍數，例如 1.2</translation>
    </message>
    <message>
        <source>also plan on ever more scenarios, up to N, to see how many are enough</source>
        <translation>另以逐步增加（最多 N 個）的情境進行規劃，看看多少個才足夠</translation>
    </message>
    <message>
        <source>--study needs --count, the most scenarios to try.</source>
        <translation>--study 須搭配 --count，以指定最多要試多少個情境。</translation>
    </message>
    <message>
        <source>find where to keep the stock, and schedule every truck</source>
        <translation>找出器材該存放在哪裡，並排定每輛卡車的行程</translation>
    </message>
    <message>
        <source>stochastic, the default, finds the least expected cost over all floods</source>
        <translation>預設為 stochastic：求所有洪災下的最低期望成本</translation>
    </message>
    <message>
        <source>score a named allocation instead of choosing one</source>
        <translation>評估具名配置，而不另選配置</translation>
    </message>
    <message>
        <source>start from a named allocation and move little</source>
        <translation>以具名配置為起點，盡量少搬動</translation>
    </message>
    <message>
        <source>with --from: move at most N units</source>
        <translation>搭配 --from：最多搬動 N 單位</translation>
    </message>
    <message>
        <source>also try the loss of each stockpile, and more storage at each</source>
        <translation>另外試算各儲備場無法使用，以及各儲備場擴充容量的結果</translation>
    </message>
    <message>
        <source>with --method network: write the model as MPS, and do not solve it</source>
        <translation>搭配 --method network：將模型寫成 MPS，但不求解</translation>
    </message>
    <message>
        <source>give a whole number of units, such as 100</source>
        <translation>請輸入整數的單位數，例如 100</translation>
    </message>
    <message>
        <source>the risks</source>
        <translation>風險分析</translation>
    </message>
    <message>
        <source>--max-moves counts moves from a named allocation. Add --from NAME.</source>
        <translation>--max-moves 是從具名配置起算搬動數量。請加上 --from NAME。</translation>
    </message>
    <message>
        <source>--mps writes the network model. Add --method network.</source>
        <translation>--mps 輸出的是網路模型。請加上 --method network。</translation>
    </message>
    <message>
        <source>--mps writes the model without solving it, so it goes with --method network alone.</source>
        <translation>--mps 只輸出模型而不求解，因此只能搭配 --method network。</translation>
    </message>
    <message>
        <source>Left out because the run was stopped: {extra}.</source>
        <translation>因運算已停止而略過：{extra}。</translation>
    </message>
    <message>
        <source>the comparison with current practice</source>
        <translation>與現行做法的比較</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本方案</translation>
    </message>
    <message>
        <source>The network model has {variables} variables and {constraints} constraints.</source>
        <translation>網路模型有 {variables} 個變數、{constraints} 條限制式。</translation>
    </message>
    <message>
        <source>There is no display to open the window on, so {file} is planned here instead. See also: floodplanner --help</source>
        <translation>沒有可開啟視窗的顯示環境，因此改在這裡規劃 {file}。另請參閱：floodplanner --help</translation>
    </message>
    <message>
        <source>“{value}” is not text. Enter text.</source>
        <translation>「{value}」不是文字。請輸入文字。</translation>
    </message>
    <message>
        <source>This figure is missing. Enter it.</source>
        <translation>缺少這項數值，請輸入。</translation>
    </message>
    <message>
        <source>The deadline holds {steps} time steps, and the limit is {limit}. Use a longer time step or a shorter deadline.</source>
        <translation>期限內共有 {steps} 個時段，超過上限 {limit}。請加長時間間隔，或縮短期限。</translation>
    </message>
    <message>
        <source>The deadline is shorter than one time step. Use a longer deadline or a shorter time step.</source>
        <translation>期限比一個時間間隔還短。請延長期限，或縮短時間間隔。</translation>
    </message>
    <message>
        <source>This table is empty. Add at least one row.</source>
        <translation>這個表格是空的。請至少新增一列。</translation>
    </message>
    <message>
        <source>The map needs both latitude and longitude. Enter both, or neither.</source>
        <translation>地圖需要同時有緯度與經度。請兩者都填，或都留空。</translation>
    </message>
    <message>
        <source>Every fleet is 0. Enter how many trucks there are, or leave it blank for no limit.</source>
        <translation>所有車種的車隊規模都是 0。請輸入卡車數量，或留空表示不限。</translation>
    </message>
    <message>
        <source>A unit has neither weight nor volume. Enter at least one of them.</source>
        <translation>每單位的重量與體積都沒有數值。請至少輸入其中一項。</translation>
    </message>
    <message>
        <source>One unit ({weight} t, {volume} m3) fits no truck. Correct its size, or add a larger truck.</source>
        <translation>沒有任何卡車載得下一單位（{weight} 公噸、{volume} 立方公尺）。請更正其規格，或新增較大的車種。</translation>
    </message>
    <message>
        <source>{available} are available, but all stockpiles together hold only {capacity}. Raise a capacity, or lower Available.</source>
        <translation>可用量為 {available}，但所有儲備場合計只能存放 {capacity}。請提高容量，或降低可用量。</translation>
    </message>
    <message>
        <source>“{value}” is not a pair of stockpile and site.</source>
        <translation>「{value}」不是儲備場與搶險點的組合。</translation>
    </message>
    <message>
        <source>This is marked as no road, but it has a distance. Enter its minutes, or mark the distance x.</source>
        <translation>這裡標示為沒有道路，卻填有距離。請輸入分鐘數，或將距離標為 x。</translation>
    </message>
    <message>
        <source>There are no distances yet. Enter them, or import a distance table.</source>
        <translation>尚無距離資料。請輸入，或匯入距離表。</translation>
    </message>
    <message>
        <source>The distance from {stockpile} to {site} is missing. Enter it, or x if there is no road.</source>
        <translation>缺少 {stockpile} 到 {site} 的距離。請輸入距離；若沒有道路，請輸入 x。</translation>
    </message>
    <message>
        <source>“{value}” is not a number. Enter a number.</source>
        <translation>「{value}」不是數字。請輸入數字。</translation>
    </message>
    <message>
        <source>{value} is too small. Enter a number above 0.</source>
        <translation>{value} 太小。請輸入大於 0 的數字。</translation>
    </message>
    <message>
        <source>{value} is negative. Enter {lowest} or more.</source>
        <translation>{value} 是負數。請輸入 {lowest} 以上的數字。</translation>
    </message>
    <message>
        <source>{value} is out of range. Enter a number from {lowest} to {highest}.</source>
        <translation>{value} 超出範圍。請輸入 {lowest} 到 {highest} 之間的數字。</translation>
    </message>
    <message>
        <source>{value} is not a whole number. Enter whole units.</source>
        <translation>{value} 不是整數。請輸入整數。</translation>
    </message>
    <message>
        <source>“{text}” is not a position. Type it like 23.8105, 120.4712, or as TWD97 X and Y in metres.</source>
        <translation>「{text}」不是位置。請輸入如 23.8105, 120.4712 的經緯度，或以公尺為單位的 TWD97 X、Y 坐標。</translation>
    </message>
    <message>
        <source>“{text}” is not a coordinate. Type it like 23.8105 or 23°48&apos;37.8&quot;N, or as TWD97 metres.</source>
        <translation>「{text}」不是坐標。請輸入如 23.8105 或 23°48&apos;37.8&quot;N 的度數，或 TWD97 坐標（公尺）。</translation>
    </message>
    <message>
        <source>{first} and {second} are neither a latitude and a longitude, nor TWD97 metres. Correct them.</source>
        <translation>{first} 與 {second} 既不是經緯度，也不是 TWD97 坐標。請更正。</translation>
    </message>
    <message>
        <source>A row has no name. Name it, or delete it.</source>
        <translation>有一列沒有名稱。請為它命名，或刪除該列。</translation>
    </message>
    <message>
        <source>“{name}” is listed more than once. Rename or delete one of them.</source>
        <translation>「{name}」重複出現。請將其中一個重新命名或刪除。</translation>
    </message>
    <message>
        <source>There are no floods to plan for. Enter scenarios, or import a history.</source>
        <translation>沒有可供規劃的洪災。請輸入情境，或匯入歷史紀錄。</translation>
    </message>
    <message>
        <source>“{value}” is not a date. Write it like 2024-07-25.</source>
        <translation>「{value}」不是日期。請以 2024-07-25 的格式輸入。</translation>
    </message>
    <message>
        <source>This scenario has no probability, but others do. Give one to all, or leave all blank.</source>
        <translation>其他情境都有機率，但這個情境沒有。請全部填寫，或全部留空。</translation>
    </message>
    <message>
        <source>The probabilities add up to {total}, not 1. Correct them, or leave all blank for equal chances.</source>
        <translation>機率總和為 {total}，而不是 1。請更正，或全部留空表示機率相等。</translation>
    </message>
    <message>
        <source>The probabilities add up to {total}, which may be rounding. Give them more decimals.</source>
        <translation>機率總和為 {total}，可能是四捨五入所致。請增加小數位數。</translation>
    </message>
    <message>
        <source>“{allocation}” places {placed} of {material}, but Available is {available}.</source>
        <translation>「{allocation}」共配置「{material}」{placed} 單位，但可用量為 {available}。</translation>
    </message>
    <message>
        <source>“{allocation}” keeps {units} of {material} at {stockpile}, which holds only {capacity}.</source>
        <translation>「{allocation}」在 {stockpile} 存放「{material}」{units} 單位，但該處容量只有 {capacity}。</translation>
    </message>
    <message>
        <source>“{name}” is not listed in {table}. Correct the name, or add it there.</source>
        <translation>「{table}」中沒有「{name}」。請更正名稱，或在該表中新增。</translation>
    </message>
    <message>
        <source>“{name}” is not listed in {table}. Did you mean “{nearest}”? Correct the name, or add it there.</source>
        <translation>「{table}」中沒有「{name}」。您是指「{nearest}」嗎？請更正名稱，或在該表中新增。</translation>
    </message>
    <message>
        <source>Blank: 0.</source>
        <translation>留空：0。</translation>
    </message>
    <message>
        <source>Blank: no limit.</source>
        <translation>留空：不限。</translation>
    </message>
    <message>
        <source>May be left blank.</source>
        <translation>可以留空。</translation>
    </message>
    <message>
        <source>Stockpile</source>
        <translation>儲備場</translation>
    </message>
    <message>
        <source>A place where stock is kept.</source>
        <translation>存放器材的地點。</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>搶險點</translation>
    </message>
    <message>
        <source>A place that may need material in a flood.</source>
        <translation>洪災時可能需要器材的地點。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>器材</translation>
    </message>
    <message>
        <source>A kind of material, counted in whole units.</source>
        <translation>一種防汛器材，以整數單位計量。</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>情境</translation>
    </message>
    <message>
        <source>One possible flood.</source>
        <translation>一場可能發生的洪災。</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>緯度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>經度</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>數量</translation>
    </message>
    <message>
        <source>Whole units of this material needed at the site.</source>
        <translation>該搶險點需要這種器材的數量（整數）。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定項目</translation>
    </message>
    <message>
        <source>What is being set.</source>
        <translation>要設定的項目。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Its value.</source>
        <translation>該項目的值。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>The title on reports.</source>
        <translation>顯示在報表上的標題。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>幣別</translation>
    </message>
    <message>
        <source>The unit of every cost, such as NTD.</source>
        <translation>所有成本的單位，例如 NTD。</translation>
    </message>
    <message>
        <source>Deadline (h)</source>
        <translation>期限（小時）</translation>
    </message>
    <message>
        <source>Hours within which all material must arrive.</source>
        <translation>所有器材必須在幾小時內送達。</translation>
    </message>
    <message>
        <source>Blank: 24 hours.</source>
        <translation>留空：24 小時。</translation>
    </message>
    <message>
        <source>Time step (min)</source>
        <translation>時間間隔（分鐘）</translation>
    </message>
    <message>
        <source>Trips start and finish on these steps.</source>
        <translation>車次的開始與完成時間都以此間隔為準。</translation>
    </message>
    <message>
        <source>Blank: 10 minutes.</source>
        <translation>留空：10 分鐘。</translation>
    </message>
    <message>
        <source>Speed (km/h)</source>
        <translation>車速（公里/小時）</translation>
    </message>
    <message>
        <source>Used where no travel time is given.</source>
        <translation>未提供行車時間時使用。</translation>
    </message>
    <message>
        <source>Blank: 50 km/h.</source>
        <translation>留空：每小時 50 公里。</translation>
    </message>
    <message>
        <source>Loading (min)</source>
        <translation>裝車（分鐘）</translation>
    </message>
    <message>
        <source>Minutes to load one truck.</source>
        <translation>一輛卡車裝車所需的分鐘數。</translation>
    </message>
    <message>
        <source>Blank: 20 minutes.</source>
        <translation>留空：20 分鐘。</translation>
    </message>
    <message>
        <source>Unloading (min)</source>
        <translation>卸貨（分鐘）</translation>
    </message>
    <message>
        <source>Minutes to unload one truck.</source>
        <translation>一輛卡車卸貨所需的分鐘數。</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>防汛器材</translation>
    </message>
    <message>
        <source>What is stocked, how much there is, and what it costs to move.</source>
        <translation>儲備的器材種類、數量與運送成本。</translation>
    </message>
    <message>
        <source>Weight (t)</source>
        <translation>重量（公噸）</translation>
    </message>
    <message>
        <source>Tonnes of one unit.</source>
        <translation>每單位的公噸數。</translation>
    </message>
    <message>
        <source>Volume (m3)</source>
        <translation>體積（立方公尺）</translation>
    </message>
    <message>
        <source>Cubic metres of one unit.</source>
        <translation>每單位的立方公尺數。</translation>
    </message>
    <message>
        <source>Handling cost</source>
        <translation>裝卸成本</translation>
    </message>
    <message>
        <source>The cost of loading and unloading one unit.</source>
        <translation>每單位的裝車與卸貨成本。</translation>
    </message>
    <message>
        <source>Transport cost per km</source>
        <translation>每公里運費</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用量</translation>
    </message>
    <message>
        <source>Whole units to place among the stockpiles.</source>
        <translation>要配置到各儲備場的總數（整數）。</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>短缺成本</translation>
    </message>
    <message>
        <source>The cost of each unit that is not delivered.</source>
        <translation>每少送達一單位的代價。</translation>
    </message>
    <message>
        <source>Blank: demand must be met.</source>
        <translation>留空：需求必須全數滿足。</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>The most units of this material that fit. 0: none.</source>
        <translation>這種器材最多可存放的數量。0 表示不能存放。</translation>
    </message>
    <message>
        <source>Stockpiles</source>
        <translation>儲備場</translation>
    </message>
    <message>
        <source>Where stock can be kept, and how much of each material fits.</source>
        <translation>可存放器材的地點，以及各種器材的容量。</translation>
    </message>
    <message>
        <source>Departures per step</source>
        <translation>每時段出車數</translation>
    </message>
    <message>
        <source>How many trucks can leave in one time step.</source>
        <translation>一個時間間隔內可出發的卡車數。</translation>
    </message>
    <message>
        <source>Blank: 1.</source>
        <translation>留空：1。</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>搶險點</translation>
    </message>
    <message>
        <source>Where material may be needed in a flood.</source>
        <translation>洪災時可能需要器材的地點。</translation>
    </message>
    <message>
        <source>Arrivals per step</source>
        <translation>每時段到車數</translation>
    </message>
    <message>
        <source>How many trucks can finish unloading in one time step.</source>
        <translation>一個時間間隔內可完成卸貨的卡車數。</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>卡車</translation>
    </message>
    <message>
        <source>The types of truck, and what each can carry.</source>
        <translation>各車種及其載運能力。</translation>
    </message>
    <message>
        <source>Truck</source>
        <translation>卡車</translation>
    </message>
    <message>
        <source>A type of truck.</source>
        <translation>一種車種。</translation>
    </message>
    <message>
        <source>The most tonnes that one truck carries.</source>
        <translation>一輛卡車的最大載重（公噸）。</translation>
    </message>
    <message>
        <source>The most cubic metres that one truck carries.</source>
        <translation>一輛卡車的最大裝載體積（立方公尺）。</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>車隊規模</translation>
    </message>
    <message>
        <source>How many trucks of this type there are.</source>
        <translation>這個車種的卡車數量。</translation>
    </message>
    <message>
        <source>Cost per km</source>
        <translation>每公里成本</translation>
    </message>
    <message>
        <source>The cost of driving one km, loaded or empty.</source>
        <translation>行駛一公里的成本，不分載貨或空車。</translation>
    </message>
    <message>
        <source>Cost per truck</source>
        <translation>每車成本</translation>
    </message>
    <message>
        <source>The cost of calling out one truck.</source>
        <translation>出動一輛卡車的成本。</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>距離（公里）</translation>
    </message>
    <message>
        <source>Km by road, or x where there is no road.</source>
        <translation>道路里程（公里）；沒有道路則填 x。</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距離</translation>
    </message>
    <message>
        <source>Km by road from each stockpile to each site.</source>
        <translation>各儲備場到各搶險點的道路里程（公里）。</translation>
    </message>
    <message>
        <source>Travel time (min)</source>
        <translation>行車時間（分鐘）</translation>
    </message>
    <message>
        <source>Minutes of driving, one way.</source>
        <translation>單程行車的分鐘數。</translation>
    </message>
    <message>
        <source>Blank: from distance and speed.</source>
        <translation>留空：依距離與車速推算。</translation>
    </message>
    <message>
        <source>Travel times</source>
        <translation>行車時間</translation>
    </message>
    <message>
        <source>Minutes of driving from each stockpile to each site.</source>
        <translation>各儲備場到各搶險點的行車分鐘數。</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>機率</translation>
    </message>
    <message>
        <source>From 0 to 1, repeated on each row of the scenario. Together the scenarios add up to 1.</source>
        <translation>介於 0 與 1 之間，同一情境的每一列都填相同的值。所有情境的總和為 1。</translation>
    </message>
    <message>
        <source>Blank on all rows: equally likely.</source>
        <translation>全部留空：機率相等。</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>情境</translation>
    </message>
    <message>
        <source>The floods to plan for, with a row for each site that is hit.</source>
        <translation>規劃時要考量的洪災，每個受災的搶險點一列。</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>A past flood.</source>
        <translation>一場過去的洪災。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>The day that the flood began.</source>
        <translation>洪災開始的日期。</translation>
    </message>
    <message>
        <source>What past floods used. With no scenarios, each event counts as one.</source>
        <translation>歷年洪災的器材用量。沒有情境時，每個事件視為一個情境。</translation>
    </message>
    <message>
        <source>Allocation</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>A named way to place the stock. Current is today&apos;s.</source>
        <translation>一種具名的庫存擺放方式。「現況」（檔案中寫作 Current）是目前的庫存。</translation>
    </message>
    <message>
        <source>Allocations</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Today&apos;s stock, and other ways to place it.</source>
        <translation>現有庫存，以及其他擺放方式。</translation>
    </message>
    <message>
        <source>Whole units of this material at the stockpile.</source>
        <translation>該儲備場存放這種器材的數量（整數）。</translation>
    </message>
    <message>
        <source>Closures</source>
        <translation>道路封閉</translation>
    </message>
    <message>
        <source>Roads that are closed in a scenario.</source>
        <translation>在某個情境中封閉的道路。</translation>
    </message>
    <message>
        <source>The far end of the closed road.</source>
        <translation>封閉道路的另一端。</translation>
    </message>
    <message>
        <source>Blank: the whole stockpile is cut off.</source>
        <translation>留空：整個儲備場對外交通中斷。</translation>
    </message>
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
    <message>
        <source>Only this sheet was read. To read another ({names}), choose it.</source>
        <translation>只讀取了這張工作表。若要讀取其他工作表（{names}），請另行選擇。</translation>
    </message>
    <message>
        <source>No rows of figures were found. Choose the sheet and the header row, or another file.</source>
        <translation>找不到含有數值的資料列。請選擇工作表與標題列，或改選其他檔案。</translation>
    </message>
    <message>
        <source>Added to {table} ({count}): {names}</source>
        <translation>已新增 {count} 項至「{table}」：{names}</translation>
    </message>
    <message>
        <source>The file lacks these places, whose distances stay as they were: {names}</source>
        <translation>檔案中沒有下列地點，其距離維持不變：{names}</translation>
    </message>
    <message>
        <source>The project&apos;s travel times were kept. Check that they still fit the new distances.</source>
        <translation>已保留專案原有的行車時間。請確認它們與新的距離仍然相符。</translation>
    </message>
    <message>
        <source>No unit is stated, so the figures were read as {unit}. If that is wrong, choose the unit.</source>
        <translation>檔案未註明單位，因此數值以 {unit} 判讀。若不正確，請選擇單位。</translation>
    </message>
    <message>
        <source>Distances and travel times. Stockpiles: {stockpiles}. Sites: {sites}.</source>
        <translation>距離與行車時間，{stockpiles} 個儲備場、{sites} 個搶險點。</translation>
    </message>
    <message>
        <source>Distances. Stockpiles: {stockpiles}. Sites: {sites}.</source>
        <translation>距離，{stockpiles} 個儲備場、{sites} 個搶險點。</translation>
    </message>
    <message>
        <source>Travel times. Stockpiles: {stockpiles}. Sites: {sites}.</source>
        <translation>行車時間，{stockpiles} 個儲備場、{sites} 個搶險點。</translation>
    </message>
    <message>
        <source>No row gives the distance from {stockpile} to {site}. Add one, with x if there is no road.</source>
        <translation>沒有任何一列提供 {stockpile} 到 {site} 的距離。請新增一列；若沒有道路，請填 x。</translation>
    </message>
    <message>
        <source>The project&apos;s history and scenarios, with any closures, are replaced by these events.</source>
        <translation>專案原有的歷史紀錄與情境（含道路封閉）會由這些事件取代。</translation>
    </message>
    <message>
        <source>History, with one scenario for each event. Events: {events}. Sites hit: {sites}.</source>
        <translation>歷史紀錄（每個事件一個情境），{events} 個事件、{sites} 個受災搶險點。</translation>
    </message>
    <message>
        <source>These allocations of the project are replaced: {names}</source>
        <translation>專案中的下列配置會被取代：{names}</translation>
    </message>
    <message>
        <source>Enter: {figures}.</source>
        <translation>請輸入：{figures}。</translation>
    </message>
    <message>
        <source>{path} was not saved: at over {size} MB it could not be opened again. Use fewer scenarios.</source>
        <translation>未能儲存 {path}：檔案超過 {size} MB，日後將無法開啟。請減少情境數。</translation>
    </message>
    <message>
        <source>The inputs were changed after the saved plan was made, so it was left out. Plan again.</source>
        <translation>已儲存的方案完成後，輸入資料又有變更，因此未載入該方案。請重新規劃。</translation>
    </message>
    <message>
        <source>The saved plan is damaged or does not fit the inputs, so it was left out. Plan again.</source>
        <translation>已儲存的方案已損毀或與輸入資料不符，因此未載入。請重新規劃。</translation>
    </message>
    <message>
        <source>line {number}</source>
        <translation>第 {number} 行</translation>
    </message>
    <message>
        <source>This is not a floodplanner project, or it was saved again in an encoding other than UTF-8.</source>
        <translation>這不是 floodplanner 專案，或它曾以 UTF-8 以外的編碼重新儲存。</translation>
    </message>
    <message>
        <source>This file comes from a newer floodplanner (format {number}). Update floodplanner to open it.</source>
        <translation>這個檔案來自較新版的 floodplanner（格式 {number}）。請更新 floodplanner 後再開啟。</translation>
    </message>
    <message>
        <source>This is not a floodplanner project. Choose a file that floodplanner saved.</source>
        <translation>這不是 floodplanner 專案。請選擇由 floodplanner 儲存的檔案。</translation>
    </message>
    <message>
        <source>A project file may have at most {size} MB. Check that this is the right file.</source>
        <translation>專案檔不得超過 {size} MB。請確認是否選對檔案。</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>找不到這個檔案。請檢查檔名與資料夾。</translation>
    </message>
    <message>
        <source>The file cannot be read ({reason}).</source>
        <translation>無法讀取檔案（{reason}）。</translation>
    </message>
    <message>
        <source>The file is damaged at {place}. It has been left as it is: open a backup, or import the data again.</source>
        <translation>檔案已損毀（位置：{place}）。檔案維持原狀未更動；請開啟備份，或重新匯入資料。</translation>
    </message>
    <message>
        <source>“{text}” could be {first} or {second}. Write it like 2024-07-25, or choose the order of dates.</source>
        <translation>「{text}」可能是 {first}，也可能是 {second}。請以 2024-07-25 的格式輸入，或選擇日期順序。</translation>
    </message>
    <message>
        <source>{parts} is not a year, month and day. Correct them.</source>
        <translation>{parts} 不是有效的年、月、日。請更正。</translation>
    </message>
    <message>
        <source>The text was read as {encoding}. If names look garbled, choose its encoding.</source>
        <translation>文字以 {encoding} 編碼讀取。若名稱出現亂碼，請選擇正確的編碼。</translation>
    </message>
    <message>
        <source>Line {line} is not valid {encoding} text. Retype it, or choose the file&apos;s encoding.</source>
        <translation>第 {line} 行不是有效的 {encoding} 文字。請重新輸入，或選擇檔案的編碼。</translation>
    </message>
    <message>
        <source>“{encoding}” is not a known encoding. Choose one of: {known}.</source>
        <translation>無法辨識編碼「{encoding}」。請從下列擇一：{known}。</translation>
    </message>
    <message>
        <source>This is a web page or XML, not a spreadsheet. Open it in Excel and save it as .xlsx.</source>
        <translation>這是網頁或 XML，不是試算表。請用 Excel 開啟後另存為 .xlsx。</translation>
    </message>
    <message>
        <source>Row {row} has a quotation mark that is not closed, or is far too long. Correct that row.</source>
        <translation>第 {row} 列的引號沒有成對，或內容過長。請更正該列。</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>The formula {text} has no saved value. Open the file in Excel and save it, or type the value.</source>
        <translation>公式 {text} 沒有已儲存的計算結果。請用 Excel 開啟檔案並存檔，或直接輸入數值。</translation>
    </message>
    <message>
        <source>This cell holds the error {text}. Correct its formula, or type the value.</source>
        <translation>這個儲存格含有錯誤值 {text}。請更正公式，或直接輸入數值。</translation>
    </message>
    <message>
        <source>This file is damaged, or is not a spreadsheet. Open it in Excel and save it as .xlsx.</source>
        <translation>這個檔案已損毀，或不是試算表。請用 Excel 開啟後另存為 .xlsx。</translation>
    </message>
    <message>
        <source>This file is protected by a password. Open it in Excel and save a copy with no password.</source>
        <translation>這個檔案設有密碼保護。請用 Excel 開啟，另存一份沒有密碼的複本。</translation>
    </message>
    <message>
        <source>No column names the events, so each date was taken as one event.</source>
        <translation>沒有任何欄位是事件名稱，因此每個日期視為一個事件。</translation>
    </message>
    <message>
        <source>This row does not say which {kind} it belongs to. Enter the name.</source>
        <translation>這一列未註明屬於哪個{kind}。請輸入名稱。</translation>
    </message>
    <message>
        <source>“{name}” has the probability {earlier} on an earlier row. Use the same on all its rows.</source>
        <translation>「{name}」在前面某一列的機率為 {earlier}。它的每一列都請使用相同的機率。</translation>
    </message>
    <message>
        <source>“{name}” has dates more than a month apart, and was taken as {count} events.</source>
        <translation>「{name}」的日期相隔超過一個月，因此視為 {count} 個事件。</translation>
    </message>
    <message>
        <source>Every place was taken as both a stockpile and a site. To tell them apart in a matrix, leave out the stockpiles&apos; columns.</source>
        <translation>每個地點都同時視為儲備場與搶險點。若要在矩陣中加以區分，請略過儲備場所在的欄。</translation>
    </message>
    <message>
        <source>{origin} to {destination} repeats row {row}, and was counted once.</source>
        <translation>{origin} 到 {destination} 與第 {row} 列重複，只計一次。</translation>
    </message>
    <message>
        <source>{origin} to {destination} has another figure in row {row}. Delete one of the two.</source>
        <translation>{origin} 到 {destination} 在第 {row} 列有不同的數值。請刪除其中一列。</translation>
    </message>
    <message>
        <source>This file holds {size} MB, and the limit is {limit} MB. Copy only the table into a new file.</source>
        <translation>這個檔案的內容有 {size} MB，超過上限 {limit} MB。請只將表格複製到新檔案。</translation>
    </message>
    <message>
        <source>This file has more than {limit} filled cells. Copy only the table into a new file.</source>
        <translation>這個檔案有內容的儲存格超過 {limit} 個。請只將表格複製到新檔案。</translation>
    </message>
    <message>
        <source>This file has more than {limit} filled rows. Copy only the table into a new file.</source>
        <translation>這個檔案有內容的資料列超過 {limit} 列。請只將表格複製到新檔案。</translation>
    </message>
    <message>
        <source>This file has more than {limit} sheets. Copy only the table into a new file.</source>
        <translation>這個檔案的工作表超過 {limit} 張。請只將表格複製到新檔案。</translation>
    </message>
    <message>
        <source>This cell holds the date or time {text}. Format it as a number, and type the number again.</source>
        <translation>這個儲存格的內容是日期或時間 {text}。請將格式設為數值，再重新輸入。</translation>
    </message>
    <message>
        <source>“{text}” could be {large} or {small}. Retype it as a number, or choose the decimal mark.</source>
        <translation>「{text}」可能是 {large}，也可能是 {small}。請以數值重新輸入，或選擇小數點符號。</translation>
    </message>
    <message>
        <source>“{text}” is not in {unit}. Enter it in {unit}.</source>
        <translation>「{text}」的單位不是 {unit}。請以 {unit} 輸入。</translation>
    </message>
    <message>
        <source>There are too many problems to list. Correct these first, or check the column choices.</source>
        <translation>問題太多，無法全部列出。請先更正這些問題，或檢查欄位的對應。</translation>
    </message>
    <message>
        <source>No setting has a value, so the defaults were used.</source>
        <translation>所有設定項目都沒有值，因此採用預設值。</translation>
    </message>
    <message>
        <source>The setting “{name}” is not known. Did you mean “{nearest}”? Correct it, or delete the row.</source>
        <translation>無法辨識設定項目「{name}」。您是指「{nearest}」嗎？請更正，或刪除該列。</translation>
    </message>
    <message>
        <source>The setting “{name}” is not known, and was left out. The settings are: {known}.</source>
        <translation>無法辨識設定項目「{name}」，已略過。可用的設定項目有：{known}。</translation>
    </message>
    <message>
        <source>This sheet was read as {table}.</source>
        <translation>這張工作表判讀為「{table}」。</translation>
    </message>
    <message>
        <source>This sheet was not read. The sheets of a project are: {known}.</source>
        <translation>未讀取這張工作表。專案的工作表有：{known}。</translation>
    </message>
    <message>
        <source>This file is empty. Save or export it again.</source>
        <translation>這個檔案是空的。請重新儲存或匯出。</translation>
    </message>
    <message>
        <source>This is Excel&apos;s lock file, not a workbook. Open {name}.</source>
        <translation>這是 Excel 的鎖定檔，不是活頁簿。請開啟 {name}。</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file.</source>
        <translation>這是資料夾。請選擇檔案。</translation>
    </message>
    <message>
        <source>This file cannot be opened ({reason}). Close it in other programs, or copy it to another folder.</source>
        <translation>無法開啟這個檔案（{reason}）。請在其他程式中關閉它，或將它複製到其他資料夾。</translation>
    </message>
    <message>
        <source>No column was recognised as “{header}”. Give one that header, or choose the column.</source>
        <translation>找不到「{header}」欄。請將某一欄的標題改為此名稱，或自行指定欄位。</translation>
    </message>
    <message>
        <source>The row “{text}” was left out, as a total.</source>
        <translation>「{text}」這一列是合計，已略過。</translation>
    </message>
    <message>
        <source>The row “{text}” was left out: it has no figures.</source>
        <translation>「{text}」這一列沒有數值，已略過。</translation>
    </message>
    <message>
        <source>There are more than {limit} names for {table}. Check the column choices.</source>
        <translation>「{table}」的名稱超過 {limit} 個。請檢查欄位的對應。</translation>
    </message>
    <message>
        <source>“{text}” counts whole units, so its mark was read as thousands.</source>
        <translation>「{text}」是整數數量，因此其中的符號判讀為千分位。</translation>
    </message>
    <message>
        <source>Figures in {unit} cannot be used for “{header}”. Convert them, and correct the header.</source>
        <translation>以 {unit} 為單位的數值不能用於「{header}」。請先換算，並更正標題。</translation>
    </message>
    <message>
        <source>This name is for another kind of file than --{kind} writes. End it with .{kind}.</source>
        <translation>這個檔名的類型與 --{kind} 輸出的不同。請以 .{kind} 作為副檔名。</translation>
    </message>
    <message>
        <source>These sheets were left out: {names}.</source>
        <translation>已略過下列工作表：{names}。</translation>
    </message>
    <message>
        <source>Some figures name their unit and some do not. Put the unit in the header, or choose it.</source>
        <translation>有些數值註明了單位，有些則沒有。請在欄標題中註明單位，或自行選擇。</translation>
    </message>
    <message>
        <source>No unit is stated, and the figures are large for km. Put the unit in the header, or choose it.</source>
        <translation>檔案未註明單位，而這些數值以公里來說過大。請在欄標題中註明單位，或自行選擇。</translation>
    </message>
    <message>
        <source>“{second}” has only the distances that “{first}” lacks. If they are one place, match one name to the other. If not, add the missing rows.</source>
        <translation>「{second}」只有「{first}」所缺的那些距離。若兩者是同一地點，請將其中一個名稱對應到另一個；若不是，請補上缺少的資料列。</translation>
    </message>
    <message>
        <source>The titles name more than one unit ({units}). Put the unit in the header, or choose it.</source>
        <translation>表頭提到不只一種單位（{units}）。請在欄標題中註明單位，或自行選擇。</translation>
    </message>
    <message>
        <source>Nothing says which places are stockpiles, so “{name}” was taken as one. If it is a site, choose what the column of names holds.</source>
        <translation>無法判斷哪些地點是儲備場，因此將「{name}」視為儲備場。若它是搶險點，請指定名稱欄的內容。</translation>
    </message>
    <message>
        <source>This file has more than {limit} empty cells or lines. Copy only the table into a new file.</source>
        <translation>這個檔案的空白儲存格或空行超過 {limit} 個。請只將表格複製到新檔案。</translation>
    </message>
    <message>
        <source>The date {text} is not in the year that its row gives. The date was used: check it.</source>
        <translation>日期 {text} 與該列填寫的年度不符。已採用這個日期，請核對。</translation>
    </message>
    <message>
        <source>This row has more fields than the header. Put numbers that hold a separator in quotes.</source>
        <translation>這一列的欄位比標題列多。含有分隔符號的數字請加上引號。</translation>
    </message>
    <message>
        <source>This column has figures but no header. Name it, or delete it.</source>
        <translation>這一欄有數值，卻沒有標題。請加上標題，或刪除該欄。</translation>
    </message>
    <message>
        <source>The header “{header}” is not known. Correct it to one of: {known}.</source>
        <translation>無法辨識標題「{header}」。請改為下列其中之一：{known}。</translation>
    </message>
    <message>
        <source>These columns were left out: {names}.</source>
        <translation>已略過下列各欄：{names}。</translation>
    </message>
    <message>
        <source>This row repeats row {row}, and the two were added up. Repeated rows in all: {count}.</source>
        <translation>這一列與第 {row} 列重複，兩者已相加。重複的資料共 {count} 列。</translation>
    </message>
    <message>
        <source>give orders on a flood night, from its log</source>
        <translation>依防汛夜的日誌產生派車指令</translation>
    </message>
    <message>
        <source>the moment to plan from, if not that of the last entry</source>
        <translation>規劃的起始時間（預設為最後一筆紀錄的時間）</translation>
    </message>
    <message>
        <source>write a copy of the project in which these orders are issued</source>
        <translation>另存一份專案，並在其中發布這些派車指令</translation>
    </message>
    <message>
        <source>write the report of the night, as .pdf or .xlsx</source>
        <translation>輸出防汛夜報告（.pdf 或 .xlsx）</translation>
    </message>
    <message>
        <source>instead of planning, write a copy of the project with vehicles made from Trucks</source>
        <translation>不做規劃，改為另存一份專案，並依「卡車」表建立車輛</translation>
    </message>
    <message>
        <source>--report: end the name with .pdf or .xlsx.</source>
        <translation>--report：檔名請以 .pdf 或 .xlsx 結尾。</translation>
    </message>
    <message>
        <source>There are no vehicles. To make the sheet Vehicles from Trucks, add --make-vehicles OUT.</source>
        <translation>沒有任何車輛。若要依「卡車」表建立「車輛」表，請加上 --make-vehicles OUT。</translation>
    </message>
    <message>
        <source>write a copy of a project with distances and travel times from a road map</source>
        <translation>依道路地圖填入距離與行車時間，另存一份專案</translation>
    </message>
    <message>
        <source>an OpenStreetMap extract; without it, the roads that the project has kept</source>
        <translation>OpenStreetMap 圖資檔；未指定時使用專案已保存的道路</translation>
    </message>
    <message>
        <source>take the shortest routes, not the fastest</source>
        <translation>採用最短路徑，而非最快路徑</translation>
    </message>
    <message>
        <source>shut the stretch of road nearest to this point, both ways; may be repeated</source>
        <translation>雙向封閉離此點最近的路段；可重複指定</translation>
    </message>
    <message>
        <source>the heaviest truck&apos;s laden weight; without it, an estimate from its load</source>
        <translation>最重卡車的總重；未指定時依載重估算</translation>
    </message>
    <message>
        <source>that truck&apos;s height</source>
        <translation>該卡車的車高</translation>
    </message>
    <message>
        <source>fill only the figures that are blank</source>
        <translation>只填入空白的數值</translation>
    </message>
    <message>
        <source>give a number above 0, such as 3.5</source>
        <translation>請輸入大於 0 的數字，例如 3.5</translation>
    </message>
    <message>
        <source>Large differences: {count}. Your figures were kept.</source>
        <translation>差異較大者共 {count} 筆，已保留您的數值。</translation>
    </message>
    <message>
        <source>Large differences: {count}. The map&apos;s figures replace yours; --keep-typed keeps them.</source>
        <translation>差異較大者共 {count} 筆，將改用地圖的數值；加上 --keep-typed 可保留您的數值。</translation>
    </message>
    <message>
        <source>--close takes a latitude and then a longitude, in decimal degrees, such as 23.81 120.47.</source>
        <translation>--close 之後請依序輸入十進位的緯度與經度，例如 23.81 120.47。</translation>
    </message>
    <message>
        <source>This project has no roads yet. Name an OpenStreetMap extract after --roads.</source>
        <translation>此專案尚無道路資料。請在 --roads 之後指定 OpenStreetMap 圖資檔。</translation>
    </message>
    <message>
        <source>usage: </source>
        <translation>用法：</translation>
    </message>
    <message>
        <source>with generated floods: also try the plan on others, for a range of each figure; reports always do</source>
        <translation>使用合成洪災時：另以其他洪災試算方案，求出各數字的範圍；報告一律會試算</translation>
    </message>
    <message>
        <source>the ranges</source>
        <translation>各數字的範圍</translation>
    </message>
    <message>
        <source>other budgets</source>
        <translation>其他預算</translation>
    </message>
    <message>
        <source>Add --from &quot;{start}&quot; to move as little as possible, and to see if that pays.</source>
        <translation>加上 --from &quot;{start}&quot;，可將調撥減到最少，並看出是否划算。</translation>
    </message>
    <message>
        <source>Add --ranges to see how far these figures move on other floods.</source>
        <translation>加上 --ranges，可看出這些數字在其他洪災下會變動多少。</translation>
    </message>
    <message>
        <source>There are no ranges: they are for a plan over generated floods.</source>
        <translation>沒有範圍可算：只有依合成洪災規劃的方案才有範圍。</translation>
    </message>
    <message>
        <source>--leave-out {text} names no cells. Write C7, 7:9 or D; with several files, such as history=C7.</source>
        <translation>--leave-out {text} 未指出儲存格。請寫成 C7、7:9 或 D；有多個檔案時，請寫成如 history=C7。</translation>
    </message>
    <message>
        <source>a list of stockpiles, with coordinates</source>
        <translation>儲備場清冊，含坐標</translation>
    </message>
    <message>
        <source>a list of sites, with coordinates</source>
        <translation>搶險點清冊，含坐標</translation>
    </message>
    <message>
        <source>a list of materials, with prices or sizes</source>
        <translation>防汛器材清冊，含單價或尺寸</translation>
    </message>
    <message>
        <source>a list of truck types, with their payloads</source>
        <translation>車型清單，含載重</translation>
    </message>
    <message>
        <source>a list of vehicles and their drivers</source>
        <translation>車輛與駕駛清單</translation>
    </message>
    <message>
        <source>entries to add to the flood night&apos;s log</source>
        <translation>要加入防汛夜日誌的紀錄</translation>
    </message>
    <message>
        <source>what the column with this header or letter holds: stockpile, site, distance, time, event, date, year, month, day, material, quantity, route, name, latitude, longitude, position, a header of the project&apos;s list, ignore, or a material&apos;s name; may be repeated</source>
        <translation>具有此標題或欄名字母的欄位內容：stockpile、site、distance、time、event、date、year、month、day、material、quantity、route、name、latitude、longitude、position、專案清冊的英文標題、ignore，或器材名稱；可重複指定</translation>
    </message>
    <message>
        <source>leave out every unknown name</source>
        <translation>略過所有不明的名稱</translation>
    </message>
    <message>
        <source>the material of a history or a stock list that has no column for it</source>
        <translation>歷史紀錄或庫存表沒有器材欄時，所指的器材</translation>
    </message>
    <message>
        <source>answers to doubts; a message gives the flags that answer it</source>
        <translation>對疑問的回答；訊息中會列出可回答它的旗標</translation>
    </message>
    <message>
        <source>cells not to read, such as C7, 7:9 or D; with several files, such as history=C7; may be repeated</source>
        <translation>不讀取的儲存格，如 C7、7:9 或 D；有多個檔案時如 history=C7；可重複指定</translation>
    </message>
    <message>
        <source>each quantity of 1 stands for N units</source>
        <translation>數量 1 代表 N 個單位</translation>
    </message>
    <message>
        <source>what heads the columns of a history</source>
        <translation>歷史紀錄的各欄代表什麼</translation>
    </message>
    <message>
        <source>hidden rows and columns</source>
        <translation>隱藏的列與欄</translation>
    </message>
    <message>
        <source>struck-out cells</source>
        <translation>有刪除線的儲存格</translation>
    </message>
    <message>
        <source>stock that is listed under several dates</source>
        <translation>列在多個日期下的庫存</translation>
    </message>
    <message>
        <source>figures by weight, by volume or in packs</source>
        <translation>以重量、體積或包裝計的數字</translation>
    </message>
    <message>
        <source>undated events of one name on several sheets</source>
        <translation>多個工作表上同名且無日期的事件</translation>
    </message>
    <message>
        <source>a distance of 0 between two places</source>
        <translation>兩地之間為 0 的距離</translation>
    </message>
    <message>
        <source>each material&apos;s Available, when stock is imported</source>
        <translation>匯入庫存時各器材的可用量</translation>
    </message>
    <message>
        <source>the system of the coordinates</source>
        <translation>坐標所用的系統</translation>
    </message>
    <message>
        <source>latitudes and longitudes that seem swapped</source>
        <translation>看似對調的經緯度</translation>
    </message>
    <message>
        <source>“{text}” is not an answer; see --help</source>
        <translation>「{text}」不是有效的回答；請參閱 --help</translation>
    </message>
    <message>
        <source>give a whole number from 1 to 1000000</source>
        <translation>請輸入 1 到 1000000 的整數</translation>
    </message>
    <message>
        <source>find what to buy, move, open and close within a budget</source>
        <translation>在預算內找出該採購、調撥、開設與關閉的項目</translation>
    </message>
    <message>
        <source>start from this allocation, not today&apos;s stock</source>
        <translation>從這個配置出發，而非現況庫存</translation>
    </message>
    <message>
        <source>spend at most this, whatever Settings say</source>
        <translation>支出上限，優先於「設定」中的值</translation>
    </message>
    <message>
        <source>serve at least this share of floods in full, whatever Settings say</source>
        <translation>須完全供應的洪災比例，優先於「設定」中的值</translation>
    </message>
    <message>
        <source>what fewer moves would save</source>
        <translation>少搬一些可省下多少</translation>
    </message>
    <message>
        <source>positional arguments</source>
        <translation>位置引數</translation>
    </message>
    <message>
        <source>options</source>
        <translation>選項</translation>
    </message>
    <message>
        <source>show this help message and exit</source>
        <translation>顯示這份說明後結束</translation>
    </message>
    <message>
        <source>%(prog)s: error: %(message)s</source>
        <translation>%(prog)s：錯誤：%(message)s</translation>
    </message>
    <message>
        <source>argument %(argument_name)s: %(message)s</source>
        <translation>引數 %(argument_name)s：%(message)s</translation>
    </message>
    <message>
        <source>the following arguments are required: %s</source>
        <translation>缺少必要的引數：%s</translation>
    </message>
    <message>
        <source>one of the arguments %s is required</source>
        <translation>請在 %s 之中指定一個</translation>
    </message>
    <message>
        <source>unrecognized arguments: %s</source>
        <translation>無法辨識的引數：%s</translation>
    </message>
    <message>
        <source>not allowed with argument %s</source>
        <translation>不能與 %s 同時使用</translation>
    </message>
    <message>
        <source>ignored explicit argument %r</source>
        <translation>這個選項不接受值，請刪除 %r</translation>
    </message>
    <message>
        <source>expected one argument</source>
        <translation>後面須接一個值</translation>
    </message>
    <message>
        <source>expected at least one argument</source>
        <translation>後面須接至少一個值</translation>
    </message>
    <message>
        <source>expected %s arguments</source>
        <translation>後面須接 %s 個值</translation>
    </message>
    <message>
        <source>invalid %(type)s value: %(value)r</source>
        <translation>%(value)r 不是有效的數值（%(type)s）</translation>
    </message>
    <message>
        <source>invalid choice: %(value)r (choose from %(choices)s)</source>
        <translation>沒有 %(value)r 這個選擇（可用：%(choices)s）</translation>
    </message>
    <message>
        <source>The distances were measured for a truck of {measured} t laden, and the heaviest is now about {weight} t. Measure them again, since a bridge may not take it.</source>
        <translation>距離是依總重 {measured} 公噸的卡車計算的，而目前最重的卡車約 {weight} 公噸。橋梁可能有限重，請由地圖重新計算距離。</translation>
    </message>
    <message>
        <source>This figure is missing. The name suggests {tonnes}: enter that, or the real weight.</source>
        <translation>尚未填寫。依名稱應為 {tonnes} 噸：請填入此值或實際重量。</translation>
    </message>
    <message>
        <source>This volume is missing. Enter it, or clear every material&apos;s volume to load trucks by weight alone.</source>
        <translation>缺少體積。請輸入，或清除所有器材的體積，只依重量裝車。</translation>
    </message>
    <message>
        <source>Loaded by weight alone, it would take more {material} than a truck holds. Enter its load space.</source>
        <translation>若只依重量裝車，{material} 的體積會超過卡車所能容納。請輸入載貨容積。</translation>
    </message>
    <message>
        <source>{units} of {material} are available, but nothing says where they are today. Enter today&apos;s stock in Allocations under the name “{name}”, or set Available to 0 to start with none.</source>
        <translation>{material}的可用量為 {units}，但未說明目前存放在哪裡。請在「配置」中以「{name}」為名輸入現況庫存；若要從零開始，請將可用量設為 0。</translation>
    </message>
    <message>
        <source>There are {units} of {material}, but all stockpiles together hold only {capacity}, and nothing is thrown away. Raise a capacity, or add a stockpile.</source>
        <translation>{material}共有 {units}，但所有儲備場合計只能存放 {capacity}，且器材不得丟棄。請提高容量或新增儲備場。</translation>
    </message>
    <message>
        <source>The budget of {budget} is below the {fixed} of fixed costs that cannot be avoided, since the stock has to be kept somewhere. Raise it to at least {least}, or lower a Fixed cost or a minimum stock.</source>
        <translation>器材總得有地方存放，而預算 {budget} 低於無法避免的固定成本 {fixed}。請將預算提高到至少 {least}，或降低固定成本或最低存量。</translation>
    </message>
    <message>
        <source>The budget of {budget} does not pay for the minimum stock. Raise it to at least {least}, or lower a minimum.</source>
        <translation>預算 {budget} 不足以備齊最低存量。請將預算提高到至少 {least}，或降低最低存量。</translation>
    </message>
    <message>
        <source>The night starts with no stock. Enter today&apos;s stock as the allocation Current.</source>
        <translation>防汛夜開始時沒有任何庫存。請將目前庫存輸入為現況（Current）配置。</translation>
    </message>
    <message>
        <source>This vehicle has no name. Enter its plate, or any name.</source>
        <translation>這輛車沒有名稱。請輸入車號或任何名稱。</translation>
    </message>
    <message>
        <source>{vehicle} is listed twice. Remove or rename one.</source>
        <translation>{vehicle} 重複列出。請刪除其中一筆或改名。</translation>
    </message>
    <message>
        <source>The type of truck is missing. Enter one from Trucks.</source>
        <translation>缺少車型。請輸入「卡車」表中的車型。</translation>
    </message>
    <message>
        <source>Enter the stockpile where this vehicle starts.</source>
        <translation>請輸入這輛車起始所在的儲備場。</translation>
    </message>
    <message>
        <source>“{text}” is not a time. Write it like 23:10, or with its date like 2026-08-07 23:10.</source>
        <translation>「{text}」不是時間。請寫成 23:10，或連同日期寫成 2026-08-07 23:10。</translation>
    </message>
    <message>
        <source>The date in “{text}” is not clear. Write it like 2026-08-07 23:10.</source>
        <translation>「{text}」的日期不明確。請寫成 2026-08-07 23:10。</translation>
    </message>
    <message>
        <source>“{text}” needs its full date. Write it like 2026-08-07 23:10.</source>
        <translation>「{text}」需要完整日期。請寫成 2026-08-07 23:10。</translation>
    </message>
    <message>
        <source>An entry “{kind}” needs this. Enter it.</source>
        <translation>「{kind}」紀錄需要此欄。請輸入。</translation>
    </message>
    <message>
        <source>An entry “{kind}” needs the units of at least one material. Enter them.</source>
        <translation>「{kind}」紀錄至少需要一種器材的數量。請輸入。</translation>
    </message>
    <message>
        <source>Enter a stockpile, a site, or both for the road between them.</source>
        <translation>請輸入儲備場或搶險點；兩者都填表示其間的路線。</translation>
    </message>
    <message>
        <source>request</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>departed</source>
        <translation>出車</translation>
    </message>
    <message>
        <source>delivered</source>
        <translation>送達</translation>
    </message>
    <message>
        <source>returned</source>
        <translation>運回</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>停止出勤</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>恢復出勤</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>封閉</translation>
    </message>
    <message>
        <source>opened</source>
        <translation>搶通</translation>
    </message>
    <message>
        <source>received</source>
        <translation>入庫</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>盤點</translation>
    </message>
    <message>
        <source>priority</source>
        <translation>優先供應</translation>
    </message>
    <message>
        <source>A new request needs a site. Enter it.</source>
        <translation>新的需求必須有搶險點。請輸入。</translation>
    </message>
    <message>
        <source>There is no request {request} at {time}. Correct its name or the time.</source>
        <translation>{time} 時還沒有需求 {request}。請更正編號或時間。</translation>
    </message>
    <message>
        <source>{vehicle} has no known truck type or stockpile. Complete its row in Vehicles.</source>
        <translation>{vehicle} 的車型或儲備場不明。請在「車輛」表補齊。</translation>
    </message>
    <message>
        <source>{vehicle} has no load aboard at {time}. Enter its departure, or correct the time or vehicle.</source>
        <translation>{vehicle} 在 {time} 並未載貨。請補登出車，或更正時間或車輛。</translation>
    </message>
    <message>
        <source>{vehicle} still carries the load that left for {site} at {time}. Enter first that it was delivered or returned, or correct the time or vehicle.</source>
        <translation>{vehicle} 仍載著 {time} 出車前往 {site} 的器材。請先登錄送達或運回，或更正時間或車輛。</translation>
    </message>
    <message>
        <source>This opens nothing. Name the same places as the entry that closed it.</source>
        <translation>這筆紀錄沒有搶通任何道路。請填寫與封閉紀錄相同的地點。</translation>
    </message>
    <message>
        <source>This replaces request {request}, which was for {site}. If it is a new one, rename it.</source>
        <translation>這筆紀錄會取代原屬 {site} 的需求 {request}。若是新的需求，請改用其他編號。</translation>
    </message>
    <message>
        <source>This is due before it was requested. Check the date.</source>
        <translation>期限早於提出需求的時間。請檢查日期。</translation>
    </message>
    <message>
        <source>{units} left {stockpile}, but the books held {held}. Have the stock counted.</source>
        <translation>{stockpile} 運出 {units}，但帳上只有 {held}。請安排盤點。</translation>
    </message>
    <message>
        <source>{vehicle} was out of service, and now counts as in service again.</source>
        <translation>{vehicle} 原已停止出勤，現在視為恢復出勤。</translation>
    </message>
    <message>
        <source>No open road leads from {stockpile} to {site}. Check the route with the driver.</source>
        <translation>從 {stockpile} 到 {site} 沒有可通行的道路。請與駕駛確認路線。</translation>
    </message>
    <message>
        <source>This load is more than {vehicle} carries. Check the units.</source>
        <translation>這批器材超過 {vehicle} 的載運量。請檢查數量。</translation>
    </message>
    <message>
        <source>This load left for {site}, and counts there. If it went elsewhere, correct its departure.</source>
        <translation>這批器材出車前往 {site}，因此計入該處。若送到別處，請更正出車紀錄。</translation>
    </message>
    <message>
        <source>{units} count as delivered, but {loaded} were loaded. The stock is not changed by this.</source>
        <translation>送達數計為 {units}，但裝車數為 {loaded}。庫存不會因此改變。</translation>
    </message>
    <message>
        <source>Blank where the entry does not need it.</source>
        <translation>該類紀錄不需要時請留白。</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>車號</translation>
    </message>
    <message>
        <source>A plate, or any name.</source>
        <translation>車號或任何名稱。</translation>
    </message>
    <message>
        <source>Its type, as named in Trucks.</source>
        <translation>車型，須與「卡車」表的名稱相同。</translation>
    </message>
    <message>
        <source>Where it starts the night.</source>
        <translation>當夜起始所在的位置。</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>駕駛</translation>
    </message>
    <message>
        <source>The driver&apos;s name, for the order slips.</source>
        <translation>駕駛姓名，印在派車單上。</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>電話</translation>
    </message>
    <message>
        <source>The driver&apos;s telephone number.</source>
        <translation>駕駛的電話號碼。</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>車輛</translation>
    </message>
    <message>
        <source>The real trucks of a flood night.</source>
        <translation>防汛夜實際出勤的車輛。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Date and clock time, such as 2026-08-07 23:10. After the first row, 23:10 is enough.</source>
        <translation>日期與時刻，例如 2026-08-07 23:10。第一列之後只寫 23:10 即可。</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>事項</translation>
    </message>
    <message>
        <source>request, departed, delivered, returned, out of service, in service, closed, opened, received, counted, breach or priority.</source>
        <translation>需求、出車、送達、運回、停止出勤、恢復出勤、封閉、搶通、入庫、盤點、新增破堤點或優先供應。</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>需求編號</translation>
    </message>
    <message>
        <source>Its number or name. A later row with the same one replaces it, and zeros cancel it.</source>
        <translation>需求的編號或名稱。之後同編號的紀錄會取代它；數量填 0 表示取消。</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>期限</translation>
    </message>
    <message>
        <source>When a request must be met.</source>
        <translation>需求必須送達的時間。</translation>
    </message>
    <message>
        <source>Blank: the site&apos;s deadline from Time.</source>
        <translation>留白：自「時間」起算該搶險點的期限。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Anything that the next shift should know.</source>
        <translation>下一班應知道的任何事項。</translation>
    </message>
    <message>
        <source>Whole units of this material.</source>
        <translation>此器材的數量（整數）。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日誌</translation>
    </message>
    <message>
        <source>What happens on a flood night, with a row for each call.</source>
        <translation>防汛夜發生的事，每次通報一列。</translation>
    </message>
    <message>
        <source>Written by floodplanner when orders are issued. Leave it as it is.</source>
        <translation>發布派車指令時由 floodplanner 寫入，請勿修改。</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>派車指令</translation>
    </message>
    <message>
        <source>The orders that were issued. Each issue replaces the one before.</source>
        <translation>已發布的派車指令。每一版取代前一版。</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>版次</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>發布時間</translation>
    </message>
    <message>
        <source>Start loading</source>
        <translation>開始裝車</translation>
    </message>
    <message>
        <source>Unloaded by</source>
        <translation>卸貨完成</translation>
    </message>
    <message>
        <source>Still to call</source>
        <translation>尚待通知</translation>
    </message>
    <message>
        <source>Check code</source>
        <translation>檢查碼</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>當夜</translation>
    </message>
    <message>
        <source>How this night is being run.</source>
        <translation>當夜的作業方式。</translation>
    </message>
    <message>
        <source>yes: orders aim for the earliest finish.</source>
        <translation>yes：派車以最早完成為目標。</translation>
    </message>
    <message>
        <source>Blank: they aim for the least cost.</source>
        <translation>留白：以最低成本為目標。</translation>
    </message>
    <message>
        <source>Drill clock</source>
        <translation>演練時鐘</translation>
    </message>
    <message>
        <source>The time that a drill has reached.</source>
        <translation>演練目前進行到的時間。</translation>
    </message>
    <message>
        <source>Blank: this is no drill.</source>
        <translation>留白：不是演練。</translation>
    </message>
    <message>
        <source>Edited by hand</source>
        <translation>手動調整</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>現況</translation>
    </message>
    <message>
        <source>A point needs a road map, and this project has none. Fill its distances from an extract.</source>
        <translation>使用坐標需要道路地圖，但此專案沒有。請先由圖資檔填入距離。</translation>
    </message>
    <message>
        <source>The roads that are kept in this project are damaged. Read the extract again.</source>
        <translation>此專案保存的道路資料已損毀。請重新讀取圖資檔。</translation>
    </message>
    <message>
        <source>In decimal degrees, for the map and for distances by road.</source>
        <translation>十進位度數，用於地圖與道路距離。</translation>
    </message>
    <message>
        <source>Leave every volume blank to load trucks by weight alone.</source>
        <translation>體積全部留空，即只依重量裝車。</translation>
    </message>
    <message>
        <source>The deadline, the times that every trip takes, and the budget.</source>
        <translation>期限、每個車次所需的時間，以及預算。</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>預算</translation>
    </message>
    <message>
        <source>The most to spend on purchases, transfers and the stockpiles&apos; fixed costs.</source>
        <translation>採購、調撥與儲備場固定成本合計的支出上限。</translation>
    </message>
    <message>
        <source>Floods in the period</source>
        <translation>期間洪災場數</translation>
    </message>
    <message>
        <source>How many floods the decision must last for. It may be a fraction.</source>
        <translation>這項決策要因應幾場洪災，可填小數。</translation>
    </message>
    <message>
        <source>Floods to cover (%)</source>
        <translation>須完全供應的洪災 (%)</translation>
    </message>
    <message>
        <source>The share of floods that must have no shortage at all.</source>
        <translation>必須完全沒有短缺的洪災所占比例。</translation>
    </message>
    <message>
        <source>Weight on worst floods (%)</source>
        <translation>最嚴重洪災的權重 (%)</translation>
    </message>
    <message>
        <source>0 plans for the cost of an average flood, and 100 for that of the worst floods.</source>
        <translation>0 表示依洪災的平均成本規劃，100 表示依最嚴重洪災的成本規劃。</translation>
    </message>
    <message>
        <source>Worst floods (%)</source>
        <translation>最嚴重洪災的比例 (%)</translation>
    </message>
    <message>
        <source>The share of floods that count as the worst.</source>
        <translation>列為最嚴重的洪災所占比例。</translation>
    </message>
    <message>
        <source>Blank: 10.</source>
        <translation>空白：10。</translation>
    </message>
    <message>
        <source>Transfer haulage per tonne-km</source>
        <translation>調撥每噸公里運費</translation>
    </message>
    <message>
        <source>What the trucks cost in a transfer between stockpiles, on top of the materials&apos; rates.</source>
        <translation>儲備場之間調撥時的卡車運費，另加於器材本身的費率之上。</translation>
    </message>
    <message>
        <source>Events behind generated floods</source>
        <translation>合成洪災所依據的事件數</translation>
    </message>
    <message>
        <source>How many past events the synthetic floods were drawn from. Generating them fills it in.</source>
        <translation>合成洪災是依據幾場歷史事件產生的。產生情境時會自動填入。</translation>
    </message>
    <message>
        <source>Blank: as many as the history has.</source>
        <translation>空白：與歷史紀錄的事件數相同。</translation>
    </message>
    <message>
        <source>Handling cost per unit</source>
        <translation>每單位裝卸成本</translation>
    </message>
    <message>
        <source>This figure is missing. Enter it, or 0 if handling is not paid for separately.</source>
        <translation>缺少這項數值。請輸入；若裝卸不另計費，填 0 即可。</translation>
    </message>
    <message>
        <source>Cost per unit per km</source>
        <translation>每單位每公里運費</translation>
    </message>
    <message>
        <source>This figure is missing. Enter it, or 0 if your rates are per truck, in Trucks.</source>
        <translation>缺少此數值，請輸入；若運費是按車計價（填在「卡車」表），請輸入 0。</translation>
    </message>
    <message>
        <source>Purchase cost</source>
        <translation>採購單價</translation>
    </message>
    <message>
        <source>The price of one unit, delivered to any stockpile.</source>
        <translation>一單位的價格，含運抵任一儲備場。</translation>
    </message>
    <message>
        <source>Blank: it cannot be bought.</source>
        <translation>空白：無法採購。</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>固定成本</translation>
    </message>
    <message>
        <source>Rent and upkeep for the period, paid if the stockpile holds anything.</source>
        <translation>期間內的租金與維護費，只要存放器材就須支付。</translation>
    </message>
    <message>
        <source>Hours within which this site&apos;s material must arrive, if sooner than the project&apos;s.</source>
        <translation>此搶險點的器材須在幾小時內送達；比專案期限短時才需填寫。</translation>
    </message>
    <message>
        <source>Blank: the project&apos;s deadline.</source>
        <translation>空白：採用專案的期限。</translation>
    </message>
    <message>
        <source>Payload (t)</source>
        <translation>載重（公噸）</translation>
    </message>
    <message>
        <source>Load space (m3)</source>
        <translation>載貨容積（立方公尺）</translation>
    </message>
    <message>
        <source>Blank: it is loaded by weight alone.</source>
        <translation>空白：只依重量裝車。</translation>
    </message>
    <message>
        <source>Flood history</source>
        <translation>洪災歷史紀錄</translation>
    </message>
    <message>
        <source>Minimum stock</source>
        <translation>最低存量</translation>
    </message>
    <message>
        <source>The fewest units of this material that the stockpile must keep.</source>
        <translation>儲備場至少須存放此器材的數量。</translation>
    </message>
    <message>
        <source>What each stockpile must keep, whatever the plan.</source>
        <translation>不論採用何種方案，各儲備場都必須保有的數量。</translation>
    </message>
    <message>
        <source>Blank: estimated as the shortest way through one site.</source>
        <translation>空白：以途經一個搶險點的最短距離估計。</translation>
    </message>
    <message>
        <source>Transfer distances</source>
        <translation>調撥距離</translation>
    </message>
    <message>
        <source>Km by road from each stockpile to each other stockpile.</source>
        <translation>各儲備場之間的道路公里數。</translation>
    </message>
    <message>
        <source>Blank: as in the project.</source>
        <translation>空白：同專案。</translation>
    </message>
    <message>
        <source>What-ifs</source>
        <translation>假設方案清單</translation>
    </message>
    <message>
        <source>Changes to try beside the plan. They leave the other sheets as they are.</source>
        <translation>與方案並列試算的變更，不影響其他工作表。</translation>
    </message>
    <message>
        <source>Its name, repeated on each of its rows.</source>
        <translation>名稱，每一列都要填。</translation>
    </message>
    <message>
        <source>Closed stockpile</source>
        <translation>關閉的儲備場</translation>
    </message>
    <message>
        <source>A stockpile that may hold nothing.</source>
        <translation>不得存放任何器材的儲備場。</translation>
    </message>
    <message>
        <source>Flood size (%)</source>
        <translation>洪災規模 (%)</translation>
    </message>
    <message>
        <source>Every flood&apos;s demand, where 100 is as entered.</source>
        <translation>每場洪災的需求量，100 表示與輸入值相同。</translation>
    </message>
    <message>
        <source>The type of truck whose fleet changes.</source>
        <translation>要變更車隊數量的車型。</translation>
    </message>
    <message>
        <source>{hours} h is later than the project&apos;s deadline of {limit} h. Shorten it, leave it blank, or raise the deadline in Settings.</source>
        <translation>{hours} 小時晚於專案期限 {limit} 小時。請縮短、留白，或在「設定」中延長期限。</translation>
    </message>
    <message>
        <source>{value} is read as {value}%. If you mean {meant}%, enter {meant}.</source>
        <translation>{value} 會視為 {value}%。若您指的是 {meant}%，請輸入 {meant}。</translation>
    </message>
    <message>
        <source>The minimum of {units} is more than the {capacity} of {material} that {stockpile} holds. Lower the minimum, or raise the capacity in Stockpiles.</source>
        <translation>最低存量 {units} 超過{stockpile}可存放{material}的容量 {capacity}。請降低最低存量，或在「儲備場」中提高容量。</translation>
    </message>
    <message>
        <source>The minimums of {material} add up to {units}, but there are only {stock}. Lower them, or give the material a Purchase cost and plan from today&apos;s stock.</source>
        <translation>{material}的最低存量合計 {units}，但總共只有 {stock}。請降低最低存量，或填入採購單價並從現況庫存開始規劃。</translation>
    </message>
    <message>
        <source>“{value}” is not a pair of stockpiles.</source>
        <translation>「{value}」不是一對儲備場。</translation>
    </message>
    <message>
        <source>{path} has been changed by another window or person since you opened it.</source>
        <translation>您開啟 {path} 之後，它已被其他視窗或其他人變更。</translation>
    </message>
    <message>
        <source>{path} was not saved: Windows does not allow this name. Choose one without &lt; &gt; : &quot; | ? *</source>
        <translation>未能儲存 {path}：Windows 不允許這個檔名。請改用不含 &lt; &gt; : &quot; | ? * 的名稱</translation>
    </message>
    <message>
        <source>{path} was not saved: its drive or network share cannot be reached. Reconnect it, or save elsewhere.</source>
        <translation>未能儲存 {path}：無法連上所在的磁碟或網路磁碟機。請重新連接，或改存到其他位置。</translation>
    </message>
    <message>
        <source>{path} was not saved: the name is too long. Shorten it, or choose a folder nearer the top.</source>
        <translation>未能儲存 {path}：名稱太長。請縮短名稱，或改選較上層的資料夾。</translation>
    </message>
    <message>
        <source>Give a dict of DataFrames by sheet name, as read_excel(file, sheet_name=None) does.</source>
        <translation>請提供以工作表名稱為鍵的 DataFrame 字典，如同 read_excel(file, sheet_name=None) 的結果。</translation>
    </message>
    <message>
        <source>Give a plan, as solve or invest returns it.</source>
        <translation>請提供 solve 或 invest 傳回的方案。</translation>
    </message>
    <message>
        <source>Sum of the distances (km)</source>
        <translation>距離總和（公里）</translation>
    </message>
    <message>
        <source>Shortest (km)</source>
        <translation>最短（公里）</translation>
    </message>
    <message>
        <source>Longest (km)</source>
        <translation>最長（公里）</translation>
    </message>
    <message>
        <source>Sum of the times (min)</source>
        <translation>時間總和（分鐘）</translation>
    </message>
    <message>
        <source>“{text}” is no material. It was read as “{figure}” for {names}.</source>
        <translation>「{text}」不是器材，已讀為{names}的「{figure}」。</translation>
    </message>
    <message>
        <source>These are fees, and were left out: {names}. Enter any that apply in Materials or Trucks.</source>
        <translation>這些是費用而非器材，已略過：{names}。如有需要，請填入「防汛器材」或「卡車」。</translation>
    </message>
    <message>
        <source>{table}. Rows read: {rows}. New: {added}. Changed: {changed}.</source>
        <translation>{table}。讀取 {rows} 列，新增 {added} 筆，變更 {changed} 筆。</translation>
    </message>
    <message>
        <source>Rows with a position</source>
        <translation>有坐標的列數</translation>
    </message>
    <message>
        <source>A type&apos;s trucks are one fleet, wherever they are kept, so its rows were added up: {sums}</source>
        <translation>同一車型的卡車不論停放何處都算同一車隊，因此各列已加總：{sums}</translation>
    </message>
    <message>
        <source>“{name}” has several rows, and not each has a count. Enter the counts, or keep one row.</source>
        <translation>「{name}」有好幾列，但不是每列都有數量。請填入數量，或只保留一列。</translation>
    </message>
    <message>
        <source>“{name}” has another {figure} on a row above. Make them agree, or name two types.</source>
        <translation>「{name}」的{figure}與上方的列不同。請改成一致，或分別命名為兩種車型。</translation>
    </message>
    <message>
        <source>“{header}” was read as the capacity for “{name}”.</source>
        <translation>「{header}」已讀成「{name}」的容量。</translation>
    </message>
    <message>
        <source>“{text}” is no number of units. A capacity is the most units of a material that fit.</source>
        <translation>「{text}」不是單位數。容量是指每種器材最多可放的單位數。</translation>
    </message>
    <message>
        <source>Enter how many pieces one truck carries, as one number.</source>
        <translation>請以一個數字填入每車載運的件數。</translation>
    </message>
    <message>
        <source>“{header}” counts pieces, and a payload is in tonnes. Leave it out, and enter the Payload in Trucks. With just one such material in Materials, and its weight, it is converted.</source>
        <translation>「{header}」是件數，而載重以公噸計。請略過此欄，再到「卡車」填入載重。若「防汛器材」中只有一種這類器材且已填重量，則會自動換算。</translation>
    </message>
    <message>
        <source>“{header}” counts pieces. The payload is that times the tonnes of one “{name}”: {sums}</source>
        <translation>「{header}」是件數，已乘以「{name}」的單位重量作為載重：{sums}</translation>
    </message>
    <message>
        <source>“{header}” is by the tonne, and was multiplied by the tonnes of one unit: {sums}</source>
        <translation>「{header}」以噸計價，已乘以每單位的噸數：{sums}</translation>
    </message>
    <message>
        <source>“{header}” is a price per tonne, and “{name}” has no weight. Add the weight of one unit to its row, or leave the price out and enter it in Materials, times the tonnes of one unit.</source>
        <translation>「{header}」以噸計價，但「{name}」沒有重量。請在該列補上單位重量；或略過此價格，自行乘以每單位的噸數後填入「防汛器材」。</translation>
    </message>
    <message>
        <source>“{text}” is listed by the cubic metre, so each cubic metre counts as one unit.</source>
        <translation>「{text}」以立方公尺計，因此每立方公尺算一個單位。</translation>
    </message>
    <message>
        <source>Figures for {text} were converted to figures for one unit.</source>
        <translation>以「{text}」計的數字已換算為每單位的數字。</translation>
    </message>
    <message>
        <source>“{header}” may be what is on order, or all that is Available. Choose which.</source>
        <translation>「{header}」可能是訂購量，也可能是全部的可用量。請選擇。</translation>
    </message>
    <message>
        <source>“{header}” is in another currency than the project&apos;s {currency}. Convert it.</source>
        <translation>「{header}」的幣別不是專案所用的 {currency}。請先換算。</translation>
    </message>
    <message>
        <source>The figures under each material were read as capacities. Today&apos;s stock is imported as stock.</source>
        <translation>各器材欄下的數字已讀為容量。現有庫存請以庫存方式匯入。</translation>
    </message>
    <message>
        <source>Vehicles: {count}.</source>
        <translation>車輛：{count} 輛。</translation>
    </message>
    <message>
        <source>Log. Entries: {count}, of which new: {new}.</source>
        <translation>日誌。紀錄 {count} 筆，其中新增 {new} 筆。</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>最早日期</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>最晚日期</translation>
    </message>
    <message>
        <source>Stock, as the allocation {names}. Stockpiles: {stockpiles}.</source>
        <translation>庫存，作為配置{names}。儲備場：{stockpiles} 處。</translation>
    </message>
    <message>
        <source>Keep Available as it is</source>
        <translation>可用量維持不變</translation>
    </message>
    <message>
        <source>Available is set to this stock&apos;s total: {changes}</source>
        <translation>可用量已設為這份庫存的總數：{changes}</translation>
    </message>
    <message>
        <source>Available is more than this stock, and was kept. To plan with this stock alone, change it: {changes}</source>
        <translation>可用量多於這份庫存，因此維持不變。若只要以這份庫存規劃，請更改：{changes}</translation>
    </message>
    <message>
        <source>Set Available to this stock</source>
        <translation>將可用量設為這份庫存</translation>
    </message>
    <message>
        <source>“{text}” would be in {year}, as a year of the ROC. Write the year in full, like 2024-07-25.</source>
        <translation>「{text}」若為民國年，就是西元 {year} 年。請寫出完整年份，如 2024-07-25。</translation>
    </message>
    <message>
        <source>“{text}” could be before or after the row above. Write it with its date, like 2026-08-07 23:10.</source>
        <translation>「{text}」可能早於也可能晚於上一列。請連同日期寫成 2026-08-07 23:10。</translation>
    </message>
    <message>
        <source>The text was read as {encoding}, but could be {others}. If names look garbled, choose its encoding.</source>
        <translation>文字以 {encoding} 讀取，但也可能是 {others}。若名稱出現亂碼，請選擇其編碼。</translation>
    </message>
    <message>
        <source>The encoding of this file cannot be told. Save it as CSV UTF-8, or choose its encoding: {likely}.</source>
        <translation>無法判斷此檔案的編碼。請另存為 CSV UTF-8，或選擇其編碼：{likely}。</translation>
    </message>
    <message>
        <source>Latitude or Y</source>
        <translation>緯度或 Y</translation>
    </message>
    <message>
        <source>Longitude or X</source>
        <translation>經度或 X</translation>
    </message>
    <message>
        <source>Both coordinates</source>
        <translation>兩個坐標值</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>已採用</translation>
    </message>
    <message>
        <source>Used as a header</source>
        <translation>作為標題列</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>有疑問</translation>
    </message>
    <message>
        <source>Left out: a title</source>
        <translation>已略過：表名</translation>
    </message>
    <message>
        <source>Left out: a remark</source>
        <translation>已略過：備註</translation>
    </message>
    <message>
        <source>Left out: a side column, such as row numbers or prices</source>
        <translation>已略過：序號、單價等附帶欄位</translation>
    </message>
    <message>
        <source>Left out: another kind of quantity</source>
        <translation>已略過：其他種類的數量</translation>
    </message>
    <message>
        <source>Left out: a total</source>
        <translation>已略過：合計</translation>
    </message>
    <message>
        <source>Left out: hidden</source>
        <translation>已略過：隱藏</translation>
    </message>
    <message>
        <source>Left out: struck out</source>
        <translation>已略過：有刪除線</translation>
    </message>
    <message>
        <source>Left out: an earlier count</source>
        <translation>已略過：較早的盤點</translation>
    </message>
    <message>
        <source>Left out: not from a stockpile to a site</source>
        <translation>已略過：不是儲備場到搶險點</translation>
    </message>
    <message>
        <source>Left out by your choice</source>
        <translation>依您的選擇略過</translation>
    </message>
    <message>
        <source>“{text}” looks like part of another header, so the rows below may mean something else. Put all rows under one header.</source>
        <translation>「{text}」看似另一個標題列，其下各列的意義可能不同。請將所有資料列放在同一個標題列下。</translation>
    </message>
    <message>
        <source>{text} stands outside the table, and nothing says what it is. Delete it, or give it a row.</source>
        <translation>{text} 位於表格之外，且無從得知其意義。請刪除，或為它加上一列。</translation>
    </message>
    <message>
        <source>Figures in {text} were converted by each material&apos;s size. Quantities were rounded.</source>
        <translation>以「{text}」計的數字已依各器材的重量或體積換算，數量取整數。</translation>
    </message>
    <message>
        <source>Figures in {unit} are given for “{name}”, which is counted in whole units. Convert them.</source>
        <translation>「{name}」的數字以「{unit}」計，但此器材以個數計量。請換算。</translation>
    </message>
    <message>
        <source>Convert by the material&apos;s size</source>
        <translation>依器材的重量或體積換算</translation>
    </message>
    <message>
        <source>No column names the events, so these headers were taken for them: {names}.</source>
        <translation>沒有欄位列出事件，因此以這些標題作為事件：{names}。</translation>
    </message>
    <message>
        <source>Another table starts here, with the same names. It was not read: keep only one.</source>
        <translation>此處開始另一個名稱相同的表格，並未讀取。請只保留一個。</translation>
    </message>
    <message>
        <source>“{text}” does not name two places. Write it like North yard → Levee 4.</source>
        <translation>「{text}」未指出兩個地點。請寫成如「北區儲備場 → 四號堤防」。</translation>
    </message>
    <message>
        <source>The distance from {stockpile} to {site} is 0. If that means no road, enter x. Such cells in all: {count}.</source>
        <translation>{stockpile} 到 {site} 的距離為 0。若表示無路可通，請輸入 x。此類儲存格共 {count} 個。</translation>
    </message>
    <message>
        <source>0 means no road</source>
        <translation>0 表示無路可通</translation>
    </message>
    <message>
        <source>This cell is hidden, and was left out. Hidden cells in all: {count}.</source>
        <translation>此儲存格已隱藏，因此略過。隱藏的儲存格共 {count} 個。</translation>
    </message>
    <message>
        <source>Read what is hidden</source>
        <translation>讀取隱藏的內容</translation>
    </message>
    <message>
        <source>This cell is struck out, and was left out. Struck-out cells in all: {count}.</source>
        <translation>此儲存格有刪除線，因此略過。有刪除線的儲存格共 {count} 個。</translation>
    </message>
    <message>
        <source>Read what is struck out</source>
        <translation>讀取有刪除線的內容</translation>
    </message>
    <message>
        <source>This row is hidden only by a filter or a closed group, and was read. Such rows in all: {count}.</source>
        <translation>此列只是因篩選或群組摺疊而隱藏，仍已讀取。此類資料列共 {count} 列。</translation>
    </message>
    <message>
        <source>This row is hidden, and was read. Delete it if it does not count. Hidden rows in all: {count}.</source>
        <translation>此列已隱藏，但仍已讀取。若不應計入，請刪除。隱藏的列共 {count} 列。</translation>
    </message>
    <message>
        <source>Leave out what is hidden</source>
        <translation>略過隱藏的內容</translation>
    </message>
    <message>
        <source>“{struck}” is struck out in this cell, so it was read as “{text}”.</source>
        <translation>此儲存格中的「{struck}」有刪除線，因此讀為「{text}」。</translation>
    </message>
    <message>
        <source>“{text}” is not a kind of entry. Enter one of: {kinds}.</source>
        <translation>「{text}」不是可用的事項。請輸入下列之一：{kinds}。</translation>
    </message>
    <message>
        <source>The time is missing. Enter it, like 23:10.</source>
        <translation>缺少時間。請輸入，例如 23:10。</translation>
    </message>
    <message>
        <source>Both TWD67 and another system are named, and they lie 850 m apart. Name one in the header.</source>
        <translation>同時提到 TWD67 與另一種坐標系統，兩者相差約 850 公尺。請在標題中指明其中一種。</translation>
    </message>
    <message>
        <source>The two coordinates are swapped: “{text}” runs east, not north. They were read the right way round.</source>
        <translation>兩個坐標值對調了：「{text}」是東西向而非南北向。已依正確順序讀取。</translation>
    </message>
    <message>
        <source>The coordinates were read as {text}, and moved by about 850 m to where GPS has them.</source>
        <translation>坐標已讀為 {text}，並平移約 850 公尺以符合 GPS 位置。</translation>
    </message>
    <message>
        <source>“{name}” is far from the other places, and would be among them with its coordinates swapped.</source>
        <translation>「{name}」遠離其他地點，但經緯度對調後就位於其中。</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>對調</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>維持原樣</translation>
    </message>
    <message>
        <source>“{name}” is far from the other places: {km} km from their middle. Check its coordinates.</source>
        <translation>「{name}」遠離其他地點，距其中心 {km} 公里。請檢查坐標。</translation>
    </message>
    <message>
        <source>“{header}” does not sound like today&apos;s stock. Choose the column that is the Quantity.</source>
        <translation>「{header}」看來不是現有庫存。請選擇哪一欄是數量。</translation>
    </message>
    <message>
        <source>“{header}” does not sound like what a flood used. Choose the column that is the Quantity.</source>
        <translation>「{header}」看來不是洪災的使用量。請選擇哪一欄是數量。</translation>
    </message>
    <message>
        <source>These materials have no column, and were taken as 0: {names}.</source>
        <translation>下列器材沒有對應的欄，已視為 0：{names}。</translation>
    </message>
    <message>
        <source>No column names a material, so all quantities were taken as “{name}”.</source>
        <translation>沒有任何欄位是器材名稱，因此所有數量都視為「{name}」。</translation>
    </message>
    <message>
        <source>Row {text} adds up the rows above it, and was left out as a total.</source>
        <translation>第 {text} 列是上方各列的總和，已視為合計而略過。</translation>
    </message>
    <message>
        <source>“{name}” adds up the rows above it. If it is a total and no place, leave it out.</source>
        <translation>「{name}」是上方各列的總和。若它是合計而非地點，請略過。</translation>
    </message>
    <message>
        <source>Add them up</source>
        <translation>全部加總</translation>
    </message>
    <message>
        <source>This stock is listed before, under another “{header}”. If the rows are counts, keep only the latest. If they are deliveries, add them up.</source>
        <translation>這項庫存在前面已以不同的「{header}」列出。若各列是盤點，請只取最新一次；若是進料，請加總。</translation>
    </message>
    <message>
        <source>Take the latest count ({latest})</source>
        <translation>取最新盤點（{latest}）</translation>
    </message>
    <message>
        <source>Of each stock, only the latest count by “{header}” was read. The latest of all is {latest}.</source>
        <translation>每項庫存只依「{header}」讀取最新一次盤點。最新的一次是 {latest}。</translation>
    </message>
    <message>
        <source>This stock is listed in row {row} too, in another part of the sheet. Keep the count that holds today.</source>
        <translation>這項庫存也列在工作表另一部分的第 {row} 列。請保留目前有效的盤點。</translation>
    </message>
    <message>
        <source>“{name}” is on another sheet too, and no date says whether it is the same flood. Add dates.</source>
        <translation>「{name}」也出現在另一個工作表，且沒有日期可判斷是否為同一場洪災。請加上日期。</translation>
    </message>
    <message>
        <source>“{name}” stands under different years or on different sheets, and was taken as {count} events.</source>
        <translation>「{name}」出現在不同年度或不同工作表，已視為 {count} 個事件。</translation>
    </message>
    <message>
        <source>One flood</source>
        <translation>同一場洪災</translation>
    </message>
    <message>
        <source>Different floods</source>
        <translation>不同場洪災</translation>
    </message>
    <message>
        <source>“{text}” states another unit than the figures were read in. Put the unit in the header.</source>
        <translation>「{text}」所指的單位與讀取數字時所用的不同。請將單位寫在標題中。</translation>
    </message>
    <message>
        <source>All figures are in {unit}</source>
        <translation>所有數字皆以「{unit}」計</translation>
    </message>
    <message>
        <source>Leave out {cells}</source>
        <translation>略過 {cells}</translation>
    </message>
    <message>
        <source>Leave out row {cells}</source>
        <translation>略過第 {cells} 列</translation>
    </message>
    <message>
        <source>Leave out rows {cells}</source>
        <translation>略過第 {cells} 列</translation>
    </message>
    <message>
        <source>Leave out column {cells}</source>
        <translation>略過 {cells} 欄</translation>
    </message>
    <message>
        <source>Read “{header}” as {role}</source>
        <translation>將「{header}」讀為{role}</translation>
    </message>
    <message>
        <source>“{text}” is struck out, but the figures of its row are not. Delete the row, or the line.</source>
        <translation>「{text}」有刪除線，但同列的數字沒有。請刪除該列，或取消刪除線。</translation>
    </message>
    <message>
        <source>Closed stretches</source>
        <translation>封閉路段</translation>
    </message>
    <message>
        <source>These sheets continue the table, and were read too: {names}. To read one alone, choose it.</source>
        <translation>下列工作表是這張表的延續，已一併讀取：{names}。若只要讀取其中一張，請另行選擇。</translation>
    </message>
    <message>
        <source>“{text}” is struck out, but the figures under it are not. Delete the column, or the line.</source>
        <translation>「{text}」有刪除線，但其下的數字沒有。請刪除此欄，或取消刪除線。</translation>
    </message>
    <message>
        <source>What stands under “{text}” does not sound like today&apos;s stock. Leave it out, or the heading.</source>
        <translation>「{text}」之下的數字不像是目前庫存。請略過這些數字；若確實是庫存，請略過此標題。</translation>
    </message>
    <message>
        <source>This row is marked “{text}”. If such rows do not count, leave them out; otherwise the column.</source>
        <translation>此列註記為「{text}」。若這類列不應計入，請略過這些列；若應計入，請略過此欄。</translation>
    </message>
    <message>
        <source>“{text}” may give its unit to only some of the figures. Put each unit in its column&apos;s header.</source>
        <translation>「{text}」的單位可能只適用於部分數字。請把各單位寫在各欄的標題中。</translation>
    </message>
    <message>
        <source>“{text}” speaks of round trips, but each figure was read as one way. Halve any that is not.</source>
        <translation>「{text}」提到來回，但每個數字都視為單程讀取。若是來回的數字，請先減半。</translation>
    </message>
    <message>
        <source>No column names the events, so headings such as “{text}” were taken for them.</source>
        <translation>沒有事件欄，因此把「{text}」等小標題視為事件。</translation>
    </message>
    <message>
        <source>“{text}” is named much like another event. If they are one flood, give them one name.</source>
        <translation>「{text}」與另一事件的名稱很相近。若是同一場洪水，請使用相同名稱。</translation>
    </message>
    <message>
        <source>Leave out the rows marked “{text}”</source>
        <translation>略過註記「{text}」的列</translation>
    </message>
    <message>
        <source>The times under “{text}” are estimates, and were read as they stand.</source>
        <translation>「{text}」欄的時間是概估值，已照數字讀取。</translation>
    </message>
    <message>
        <source>This total is {theirs}, and the figures that were read add up to {ours}. Some were left out.</source>
        <translation>此合計為 {theirs}，讀取的數字加總為 {ours}。有部分數字已略過。</translation>
    </message>
    <message>
        <source>This total is {theirs}, but its figures add up to {ours}. Check them, and correct the total.</source>
        <translation>此合計為 {theirs}，但各數字加總為 {ours}。請檢查數字並更正合計。</translation>
    </message>
    <message>
        <source>The figures under “{header}” were not read. Say what they are, or leave the column out.</source>
        <translation>「{header}」欄的數字未被讀取。請指定其內容，或略過此欄。</translation>
    </message>
    <message>
        <source>{text} stands under no header, so it was not read. Give its column a header, or delete it.</source>
        <translation>{text} 所在的欄沒有標題，因此未被讀取。請加上標題，或刪除它。</translation>
    </message>
    <message>
        <source>“{name}” has another figure in a row above. Delete one of the two.</source>
        <translation>「{name}」在上方的列已有另一個數字。請刪除其中之一。</translation>
    </message>
    <message>
        <source>A change of fleet needs both the truck and the number. Enter both, or neither.</source>
        <translation>變更車隊須同時填寫車型與數量。請兩者都填，或都不填。</translation>
    </message>
    <message>
        <source>This is not a project workbook: it has no sheet called Materials, Stockpiles or Sites. Import it as a distance table or a history, or start from the blank template.</source>
        <translation>這不是專案活頁簿：其中沒有名為 Materials、Stockpiles 或 Sites 的工作表。請將它當作距離表或歷史紀錄匯入，或從空白範本開始。</translation>
    </message>
    <message>
        <source>Map data © OpenStreetMap contributors, ODbL. Do not edit this sheet. Delete it to drop the roads.</source>
        <translation>地圖資料 © OpenStreetMap 貢獻者，ODbL 授權。請勿編輯此工作表；刪除它即可移除道路資料。</translation>
    </message>
    <message>
        <source>This sheet is damaged, so the project has no road map. Its distances are whole. Read the extract again.</source>
        <translation>此工作表已損毀，因此專案沒有道路地圖，但距離資料完好。請重新讀取圖資檔。</translation>
    </message>
    <message>
        <source>River office</source>
        <translation>河川分署</translation>
    </message>
    <message>
        <source>The case of Yan, Lin and Ku (2022), with 120 synthetic floods around its published average demand.</source>
        <translation>Yan、Lin 與 Ku（2022）的案例，附有依其公布的平均需求產生的 120 場合成洪災。</translation>
    </message>
    <message>
        <source>River office, average demand</source>
        <translation>河川分署（平均需求）</translation>
    </message>
    <message>
        <source>The case of Yan, Lin and Ku (2022) with one flood: its published average demand.</source>
        <translation>Yan、Lin 與 Ku（2022）的案例，只有一場洪災，即其公布的平均需求。</translation>
    </message>
    <message>
        <source>River office, scarce stock</source>
        <translation>河川分署（庫存不足）</translation>
    </message>
    <message>
        <source>The river office&apos;s 120 synthetic floods, with a made-up small stock and a cost for each unit short.</source>
        <translation>河川分署的 120 場合成洪災，搭配虛構的少量庫存與每單位短缺成本。</translation>
    </message>
    <message>
        <source>Synthetic district</source>
        <translation>合成轄區</translation>
    </message>
    <message>
        <source>A made-up district with map coordinates, a flood history and a current allocation to improve on.</source>
        <translation>虛構的轄區，附有地圖座標、洪災歷史紀錄，以及有待改善的現況配置。</translation>
    </message>
    <message>
        <source>District, too little stock</source>
        <translation>轄區：庫存不足</translation>
    </message>
    <message>
        <source>The made-up district with prices, a budget and a candidate yard: what to buy, move, open and close.</source>
        <translation>虛構的轄區，附單價、預算與一處候選儲備場：該買什麼、搬什麼、開設或關閉哪些儲備場。</translation>
    </message>
    <message>
        <source>District, mixed fleet</source>
        <translation>轄區：混合車隊</translation>
    </message>
    <message>
        <source>The made-up district with its own and hired trucks at their prices, and two sites that cannot wait.</source>
        <translation>虛構的轄區，有自有與租用卡車及其費率，另有兩處期限較短的搶險點。</translation>
    </message>
    <message>
        <source>District, a flood night</source>
        <translation>轄區：防汛夜</translation>
    </message>
    <message>
        <source>A made-up night, two hours in: orders are out, a truck has broken down, and an urgent call has come.</source>
        <translation>虛構的防汛夜，已進行兩小時：派車指令已發布，一輛卡車故障，又來了一通緊急需求。</translation>
    </message>
    <message>
        <source>Synthetic district with roads</source>
        <translation>合成轄區（含道路）</translation>
    </message>
    <message>
        <source>The made-up district on made-up roads and rivers: routes on the map, and a night with a closed bridge.</source>
        <translation>虛構轄區加上虛構的道路與河川：地圖上的路徑，以及有橋梁封閉的防汛夜。</translation>
    </message>
    <message>
        <source>There is no sample named “{name}”. Choose one of: {names}.</source>
        <translation>沒有名為「{name}」的範例。請從下列擇一：{names}。</translation>
    </message>
    <message>
        <source>A project is saved as .floodplan or .xlsx. End the name with one of them.</source>
        <translation>專案須儲存為 .floodplan 或 .xlsx。請以其中之一作為副檔名。</translation>
    </message>
    <message>
        <source>This is a file that is being read, and it is never written over. Choose another name.</source>
        <translation>這是正在讀取的檔案，不會加以覆寫。請改用其他名稱。</translation>
    </message>
    <message>
        <source>From here on, give each stockpile a column, headed by its name.</source>
        <translation>從這一欄起，每個儲備場各占一欄，並以其名稱為標題。</translation>
    </message>
    <message>
        <source>From here on, give each site a column, headed by its name.</source>
        <translation>從這一欄起，每個搶險點一欄，並以其名稱為標題。</translation>
    </message>
    <message>
        <source>From here on, give each material a column, headed by its name.</source>
        <translation>從這一欄起，每種器材一欄，並以其名稱為標題。</translation>
    </message>
    <message>
        <source>This name is not on the sheet {sheet}. Add it there.</source>
        <translation>工作表 {sheet} 中沒有這個名稱。請先在該工作表新增。</translation>
    </message>
    <message>
        <source>Enter 0 or more, or x for no road.</source>
        <translation>請輸入 0 以上的數字；沒有道路則輸入 x。</translation>
    </message>
    <message>
        <source>Enter a number above 0.</source>
        <translation>請輸入大於 0 的數字。</translation>
    </message>
    <message>
        <source>Enter a number from {lowest} to {highest}.</source>
        <translation>請輸入 {lowest} 到 {highest} 之間的數字。</translation>
    </message>
    <message>
        <source>Enter a whole number, {lowest} or more.</source>
        <translation>請輸入 {lowest} 以上的整數。</translation>
    </message>
    <message>
        <source>Enter {lowest} or more.</source>
        <translation>請輸入 {lowest} 以上的數字。</translation>
    </message>
    <message>
        <source>{path} was not saved: the workbook would be too large to open. Save it as a .floodplan file.</source>
        <translation>未能儲存 {path}：活頁簿會大到無法開啟。請改存為 .floodplan 檔案。</translation>
    </message>
    <message>
        <source>Copy chart</source>
        <translation>複製圖表</translation>
    </message>
    <message>
        <source>Save chart as PNG…</source>
        <translation>將圖表存成 PNG…</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>重設縮放</translation>
    </message>
    <message>
        <source>Copy or save this chart</source>
        <translation>複製或儲存這張圖表</translation>
    </message>
    <message>
        <source>Save chart</source>
        <translation>儲存圖表</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG 圖片</translation>
    </message>
    <message>
        <source>{name} could not be saved.</source>
        <translation>無法儲存 {name}。</translation>
    </message>
    <message>
        <source>Schematic, laid out from the road distances: not to scale</source>
        <translation>依道路距離排列的示意圖，未按比例</translation>
    </message>
    <message>
        <source>Places at their coordinates; lanes are drawn straight</source>
        <translation>地點依座標標示；路線以直線表示</translation>
    </message>
    <message>
        <source>Longitude (° east)</source>
        <translation>經度（東經）</translation>
    </message>
    <message>
        <source>Latitude (° north)</source>
        <translation>緯度（北緯）</translation>
    </message>
    <message>
        <source>Stockpile, sized by stock</source>
        <translation>儲備場（大小表示庫存）</translation>
    </message>
    <message>
        <source>Site, sized by demand</source>
        <translation>搶險點（大小表示需求）</translation>
    </message>
    <message>
        <source>Lane, as wide as its flow</source>
        <translation>路線（粗細表示運量）</translation>
    </message>
    <message>
        <source>Closed road</source>
        <translation>封閉的道路</translation>
    </message>
    <message>
        <source>Stock: {amount} {unit}</source>
        <translation>庫存：{amount} {unit}</translation>
    </message>
    <message>
        <source>Demand: {amount} {unit}</source>
        <translation>需求：{amount} {unit}</translation>
    </message>
    <message>
        <source>Not shown, for want of coordinates: {names}</source>
        <translation>因缺少坐標而未顯示：{names}</translation>
    </message>
    <message>
        <source>Places and routes on the road map</source>
        <translation>道路地圖上的地點與路徑</translation>
    </message>
    <message>
        <source>Main road</source>
        <translation>主要道路</translation>
    </message>
    <message>
        <source>River</source>
        <translation>河川</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>橋梁</translation>
    </message>
    <message>
        <source>Closed stretch</source>
        <translation>封閉路段</translation>
    </message>
    <message>
        <source>{road} is closed.</source>
        <translation>{road}已封閉。</translation>
    </message>
    <message>
        <source>now: {figure}</source>
        <translation>目前：{figure}</translation>
    </message>
    <message>
        <source>now: 100; a fifth larger: 120</source>
        <translation>目前：100；增加兩成：120</translation>
    </message>
    <message>
        <source>Fleet: {truck}</source>
        <translation>車隊：{truck}</translation>
    </message>
    <message>
        <source>Blank: named after the changes</source>
        <translation>空白：依變更內容命名</translation>
    </message>
    <message>
        <source>Stockpiles to close</source>
        <translation>要關閉的儲備場</translation>
    </message>
    <message>
        <source>Change any of these. The project&apos;s own figures stay as they are.</source>
        <translation>可變更下列任一項，專案本身的數字不受影響。</translation>
    </message>
    <message>
        <source>Nothing is changed yet. Tick a stockpile, or enter a figure.</source>
        <translation>尚未變更任何項目。請勾選儲備場或輸入數字。</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>修改…</translation>
    </message>
    <message>
        <source>Try a closed yard, another budget, fewer trucks or larger floods. Your data stays as it is.</source>
        <translation>試算關閉儲備場、不同預算、較少卡車或較大洪災的結果。原始資料不受影響。</translation>
    </message>
    <message>
        <source>Not worked out</source>
        <translation>尚未計算</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已過時</translation>
    </message>
    <message>
        <source>Cannot be planned</source>
        <translation>無法規劃</translation>
    </message>
    <message>
        <source>Choose a what-if to read what it would change.</source>
        <translation>選取一個假設方案，即可查看它會帶來哪些改變。</translation>
    </message>
    <message>
        <source>What if: {changes}.</source>
        <translation>假如：{changes}。</translation>
    </message>
    <message>
        <source>The inputs have changed, so these figures are out of date.</source>
        <translation>輸入資料已變更，這些數字已過時。</translation>
    </message>
    <message>
        <source>Not every what-if has been worked out.</source>
        <translation>尚有假設方案未計算。</translation>
    </message>
    <message>
        <source>The search was cut short for {names}, so a better plan may exist.</source>
        <translation>{names}的搜尋提前結束，可能還有更好的方案。</translation>
    </message>
    <message>
        <source>Search to the end</source>
        <translation>搜尋到底</translation>
    </message>
    <message>
        <source>Change a what-if</source>
        <translation>修改假設方案</translation>
    </message>
    <message>
        <source>Add a what-if</source>
        <translation>新增假設方案</translation>
    </message>
    <message>
        <source>Working out “{name}”</source>
        <translation>正在計算「{name}」</translation>
    </message>
    <message>
        <source>Roads that are closed in one flood. With none listed, every road is open. Type in the last row.</source>
        <translation>某場洪災中封閉的道路。未列出任何資料時，所有道路皆可通行。請在最後一列輸入。</translation>
    </message>
    <message>
        <source>Study the scenarios</source>
        <translation>研究情境數量</translation>
    </message>
    <message>
        <source>Recommended. Weighs what buying, moving and each yard cost against what they save.</source>
        <translation>建議使用。權衡採購、調撥與各儲備場的花費，以及它們能省下的成本。</translation>
    </message>
    <message>
        <source>The paper&apos;s question: the best place for the stock over all floods, if moving were free.</source>
        <translation>論文的問題：假設搬運不花錢，考量所有洪災，庫存放在哪裡最好。</translation>
    </message>
    <message>
        <source>Start with no stock</source>
        <translation>從零庫存開始</translation>
    </message>
    <message>
        <source>Everything is bought. If you have stock, first enter it on the Network page, under Allocations.</source>
        <translation>所有器材都須採購。若已有庫存，請先在「路網」頁的「配置」中輸入。</translation>
    </message>
    <message>
        <source>A move is made only if the budget allows it, and it pays within the period or is needed.</source>
        <translation>只有在預算允許，且期間內能回本或確有必要時，才會搬動庫存。</translation>
    </message>
    <message>
        <source>Flood night</source>
        <translation>防汛夜</translation>
    </message>
    <message>
        <source>Floods in the period: {count}</source>
        <translation>期間洪災場數：{count}</translation>
    </message>
    <message>
        <source>Budget: {money}</source>
        <translation>預算：{money}</translation>
    </message>
    <message>
        <source>Decide what to buy and where to keep it before the rains, and dispatch the trucks on the night.</source>
        <translation>汛期前決定該買什麼、存放在哪裡；防汛夜指揮每輛卡車。</translation>
    </message>
    <message>
        <source>List of stockpiles</source>
        <translation>儲備場清冊</translation>
    </message>
    <message>
        <source>List of sites</source>
        <translation>搶險點清冊</translation>
    </message>
    <message>
        <source>List of materials or prices</source>
        <translation>器材清冊或單價表</translation>
    </message>
    <message>
        <source>List of vehicles</source>
        <translation>車輛清單</translation>
    </message>
    <message>
        <source>Log of a flood night</source>
        <translation>防汛夜日誌</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>坐標系統</translation>
    </message>
    <message>
        <source>Cells used: {count}</source>
        <translation>已採用：{count} 格</translation>
    </message>
    <message>
        <source>Headers: {count}</source>
        <translation>標題：{count} 格</translation>
    </message>
    <message>
        <source>Left out: {count}</source>
        <translation>已略過：{count} 格</translation>
    </message>
    <message>
        <source>In doubt: {count}</source>
        <translation>有疑問：{count} 格</translation>
    </message>
    <message>
        <source>Add the rest</source>
        <translation>其餘新增</translation>
    </message>
    <message>
        <source>Leave the rest out</source>
        <translation>其餘略過</translation>
    </message>
    <message>
        <source>Capacity: {name}</source>
        <translation>容量：{name}</translation>
    </message>
    <message>
        <source>Next: list the stockpiles, where stock can be kept.</source>
        <translation>下一步：列出可存放器材的儲備場。</translation>
    </message>
    <message>
        <source>Next: list the sites that may need material in a flood.</source>
        <translation>下一步：列出洪災時可能需要器材的搶險點。</translation>
    </message>
    <message>
        <source>Next: enter the km from each stockpile to each site.</source>
        <translation>下一步：輸入各儲備場到各搶險點的公里數。</translation>
    </message>
    <message>
        <source>The load aboard {vehicle} is written off. If it is back in stock, enter “returned”. If the truck drives on with it, remove the breakdown from the log instead.</source>
        <translation>{vehicle} 車上的器材將註銷。若已回到庫存，請改登錄「運回」；若修好後載著繼續前往，請改從日誌移除那筆停止出勤。</translation>
    </message>
    <message>
        <source>This is a list of truck types. Import it as one.</source>
        <translation>這是車型清單，請以車型清單匯入。</translation>
    </message>
    <message>
        <source>The figures under each material are stock. They are read when the sheet is imported again as stock.</source>
        <translation>各器材之下的數字是庫存，接著以「現有庫存」匯入這張工作表時才會讀取。</translation>
    </message>
    <message>
        <source>“{header}” is another kind of rate than “{figure}”. Convert it, or leave it out.</source>
        <translation>「{header}」的計價方式與「{figure}」不同。請先換算，或略過此欄。</translation>
    </message>
    <message>
        <source>“{name}”</source>
        <translation>「{name}」</translation>
    </message>
    <message>
        <source>“{name}” carries {kept} t in Trucks, which was kept. For {given} t, add another type.</source>
        <translation>「卡車」表中「{name}」的載重是 {kept} 公噸，維持不變。若此車載重為 {given} 公噸，請另增一種車型。</translation>
    </message>
    <message>
        <source>“{name}” is given in {unit}. Count each {unit} as one unit, or convert the figures to pieces.</source>
        <translation>「{name}」以「{unit}」計。請選擇每 1 {unit} 算一個單位，或將數字換算為個數。</translation>
    </message>
    <message>
        <source>Count each {unit} as one unit</source>
        <translation>每 1 {unit} 算一個單位</translation>
    </message>
    <message>
        <source>“{header}” is a price per trip, and the program has none. Leave it out, and enter a Cost per km in Trucks: the price divided by the km of a typical round trip.</source>
        <translation>「{header}」是每車次的費用，本程式沒有這種計價方式。請略過此欄，改在「卡車」填入每公里成本：每車次費用除以一般來回一趟的公里數。</translation>
    </message>
    <message>
        <source>The cost of carrying one unit one km. Trucks&apos; own costs go in Trucks and in Settings.</source>
        <translation>一單位運送一公里的成本。卡車本身的成本請填在「卡車」表，調撥的則填在「設定」。</translation>
    </message>
    <message>
        <source>“{text}” may mean that a price is by the tonne. Put that in its header, or leave these words out.</source>
        <translation>「{text}」可能表示某項價格以噸計。請把單位寫在該欄的標題中，或略過這段文字。</translation>
    </message>
    <message>
        <source>“{header}” is a price per hour, and the program has none. Leave it out, and enter a Cost per km in Trucks: the price divided by the km driven in a typical hour of work.</source>
        <translation>「{header}」是每小時的費用，本程式沒有這種計價方式。請略過此欄，改在「卡車」填入每公里成本：每小時費用除以一般作業一小時行駛的公里數。</translation>
    </message>
    <message>
        <source>“{header}” is a price per tonne. Leave it out, and enter it in Materials, times the tonnes of one unit: as the cost per km if it is for each km, or else as the handling cost.</source>
        <translation>「{header}」是每公噸的費用。請略過此欄，將它乘以每單位的公噸數後填入「防汛器材」：按公里計價者填每公里運費，否則填裝卸成本。</translation>
    </message>
    <message>
        <source>“{text}” adds up the events next to it. If it is a total and no flood, delete it.</source>
        <translation>「{text}」是相鄰各事件的總和。若它是合計而非一場洪水，請刪除。</translation>
    </message>
    <message>
        <source>“{text}” was left out, as a total of other events.</source>
        <translation>「{text}」是其他事件的合計，已略過。</translation>
    </message>
    <message>
        <source>“{text}” could be one figure or two. Retype the one that counts, without a space.</source>
        <translation>「{text}」可能是一個數字，也可能是兩個。請重新輸入正確的數字，不要加空格。</translation>
    </message>
    <message>
        <source>“{text}” may mean that the figures are thousands. Say whether they are.</source>
        <translation>「{text}」可能表示數字以千為單位。請確認是否如此。</translation>
    </message>
    <message>
        <source>“{text}” gives a pack size. If this row counts packs, enter the number of pieces.</source>
        <translation>「{text}」是包裝規格。若這一列是以整捆或整箱計，請改填個數。</translation>
    </message>
    <message>
        <source>The unit “{unit}” is not known. Give the figures in km or minutes.</source>
        <translation>無法辨識單位「{unit}」。請以公里或分鐘填寫。</translation>
    </message>
    <message>
        <source>The unit “{unit}” is not known. If it is more than one piece, enter the number of pieces.</source>
        <translation>無法辨識單位「{unit}」。若一單位不只一個，請改填個數。</translation>
    </message>
    <message>
        <source>“{header}” is a capacity, not stock. It is read when the sheet is imported as Stockpiles.</source>
        <translation>「{header}」是容量，不是庫存；將此工作表匯入為「儲備場」時才會讀取。</translation>
    </message>
    <message>
        <source>“{header}” was left out: a stockpile has a capacity for each material, and none for all together. If room is short, share it out: in Stockpiles, enter the most units of each material. Blank means no limit.</source>
        <translation>已略過「{header}」：儲備場只能設定各器材的容量，無法設定合計容量。若空間有限，請自行分配，在「儲備場」中填入每種器材最多可放的單位數；空白表示不限。</translation>
    </message>
    <message>
        <source>“{header}” was left out: all trucks drive at one speed. Enter it in Settings.</source>
        <translation>已略過「{header}」：所有卡車採用同一車速，請填在「設定」中。</translation>
    </message>
    <message>
        <source>The figures under “{header}” were not read. If it is a material, import or enter the materials first, and then this file. Otherwise say what they are, or leave the column out.</source>
        <translation>「{header}」欄的數字未被讀取。若這是器材，請先匯入器材清冊或單價表（或輸入防汛器材），再匯入本檔；否則請指定其內容，或略過此欄。</translation>
    </message>
    <message>
        <source>“{header}” is the capacity for a material that the project does not have. Choose the material, import or enter the materials first, or leave the column out.</source>
        <translation>「{header}」是某種器材的容量，但專案中沒有這種器材。請選擇器材、先匯入或輸入器材，或略過此欄。</translation>
    </message>
    <message>
        <source>Compare other allocations</source>
        <translation>比較其他配置</translation>
    </message>
    <message>
        <source>Costliest flood: {cost}</source>
        <translation>成本最高的洪災：{cost}</translation>
    </message>
    <message>
        <source>It runs short in {share} of floods; the mean flood lacks {units}.</source>
        <translation>在 {share} 的洪災中會短缺，平均每場缺 {units}。</translation>
    </message>
    <message>
        <source>There are no scenarios. Generate some above, or plan on the past events.</source>
        <translation>目前沒有情境。請在上方產生情境，或直接以歷史事件規劃。</translation>
    </message>
    <message>
        <source>There are no floods here yet. Type or paste them, or import a history.</source>
        <translation>這裡還沒有洪災資料。請輸入、貼上，或匯入歷史紀錄。</translation>
    </message>
    <message>
        <source>Look in:</source>
        <translation>位置：</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>檔案類型：</translation>
    </message>
    <message>
        <source>This flood is short of {units}, at {sites}. Any shortage cost is included.</source>
        <translation>這場洪災在{sites}短缺{units}。如有短缺成本，已計入。</translation>
    </message>
    <message>
        <source>{stage}. Press Stop to have the file now, without this part.</source>
        <translation>{stage}。按「停止」可略過這部分，立即取得檔案。</translation>
    </message>
    <message>
        <source>The report waits for figures that are being worked out</source>
        <translation>報告正在等候計算中的數字</translation>
    </message>
    <message>
        <source>List of truck types</source>
        <translation>車型清單</translation>
    </message>
    <message>
        <source>Import, then this sheet&apos;s stock</source>
        <translation>匯入後繼續匯入本表的庫存</translation>
    </message>
    <message>
        <source>Import, then the next sheet</source>
        <translation>匯入後繼續下一張工作表</translation>
    </message>
    <message>
        <source>A list of materials, places or trucks, a distance table, a log of past floods or today&apos;s stock, as you keep it: Excel, OpenDocument or CSV. In a new project, start with the lists; a workbook&apos;s sheets are offered in that order. Your file is only read, never changed.</source>
        <translation>器材、地點或車輛清冊、距離表、歷次洪災紀錄或現有庫存，照您平常的格式即可：Excel、OpenDocument 或 CSV。新專案請從各種清冊開始；同一活頁簿的工作表會依此順序帶您匯入。您的檔案只會被讀取，不會被更改。</translation>
    </message>
    <message>
        <source>Has a note</source>
        <translation>有附註</translation>
    </message>
    <message>
        <source>Stock, read next</source>
        <translation>庫存（下一步讀取）</translation>
    </message>
    <message>
        <source>In “{flood}”, {site} needs {needed} truckloads, and can unload {possible}.</source>
        <translation>「{flood}」時{site}需要 {needed} 車次，但期限內最多只能卸 {possible} 車次。</translation>
    </message>
    <message>
        <source>“{flood}” needs {needed} truckloads, and the yards can load {possible}.</source>
        <translation>「{flood}」需要 {needed} 車次，但各儲備場合計最多只能裝 {possible} 車次。</translation>
    </message>
    <message>
        <source>“{flood}” needs {needed} truckloads; the fleet can carry about {possible}.</source>
        <translation>「{flood}」需要 {needed} 車次，但車隊最多約只能跑 {possible} 車次。</translation>
    </message>
    <message>
        <source>Next: press “Distances from a map”, or enter the km from each stockpile to each site.</source>
        <translation>下一步：按「由地圖計算距離」，或輸入各儲備場到各搶險點的公里數。</translation>
    </message>
    <message>
        <source>Next: list the materials, and how much there is of each.</source>
        <translation>下一步：列出防汛器材，以及各有多少數量。</translation>
    </message>
    <message>
        <source>Next: add a type of truck, and what it carries.</source>
        <translation>下一步：新增一種卡車，並填入載重。</translation>
    </message>
    <message>
        <source>Next: enter or import what past floods used.</source>
        <translation>下一步：輸入或匯入過去洪災的器材用量。</translation>
    </message>
    <message>
        <source>Still missing: {tables}.</source>
        <translation>尚缺：{tables}。</translation>
    </message>
    <message>
        <source>Costs have no currency yet. Name it, and every report will show it.</source>
        <translation>成本尚未設定幣別。設定後，每份報告都會顯示。</translation>
    </message>
    <message>
        <source>Enter today&apos;s stock too, and the plan will say what to move where.</source>
        <translation>再輸入現況庫存，方案就會說明該把哪些器材搬到哪裡。</translation>
    </message>
    <message>
        <source>Set a budget or a share of floods to cover, or the plan will buy for the very largest flood.</source>
        <translation>請設定預算或須完全供應的洪災比例，否則方案會依最大的一場洪災採購。</translation>
    </message>
    <message>
        <source>Arrivals and departures per step are trucks every {time}, and 1 unless you say otherwise.</source>
        <translation>每時段到車數與出車數是指每 {time}幾輛車，未填時以 1 輛計。</translation>
    </message>
    <message>
        <source>Check these figures before you plan.</source>
        <translation>規劃前請先確認這些數字。</translation>
    </message>
    <message>
        <source>Blank in Materials: {costs}. If you pay nothing for that beyond the trucks&apos; own rates, it is 0.</source>
        <translation>「防汛器材」中尚未填寫：{costs}。若除了卡車本身的費用外不另計費，即為 0。</translation>
    </message>
    <message>
        <source>Enter 0 in the blanks</source>
        <translation>空白處填入 0</translation>
    </message>
    <message>
        <source>Go to {table}</source>
        <translation>前往「{table}」</translation>
    </message>
    <message>
        <source>Issue (F9)</source>
        <translation>發布（F9）</translation>
    </message>
    <message>
        <source>All told</source>
        <translation>全部已通知</translation>
    </message>
    <message>
        <source>New orders for {trucks}, not yet issued</source>
        <translation>{trucks}有新指令，尚未發布</translation>
    </message>
    <message>
        <source>Issue {number}: {count} still to tell</source>
        <translation>第 {number} 版：尚有 {count} 位駕駛待通知</translation>
    </message>
    <message>
        <source>There is nothing new to issue.</source>
        <translation>沒有新的指令需要發布。</translation>
    </message>
    <message>
        <source>Choose a truck first.</source>
        <translation>請先選擇一輛車。</translation>
    </message>
    <message>
        <source>The orders of {vehicle} have changed. Issue them first (F9).</source>
        <translation>{vehicle} 的指令已有變更，請先發布（F9）。</translation>
    </message>
    <message>
        <source>The orders of {vehicle} are copied. Paste them into a message.</source>
        <translation>已複製 {vehicle} 的指令，可貼到通訊軟體。</translation>
    </message>
    <message>
        <source>Told</source>
        <translation>已通知</translation>
    </message>
    <message>
        <source>Copy text</source>
        <translation>複製訊息</translation>
    </message>
    <message>
        <source>Working out the orders…</source>
        <translation>正在排定派車指令…</translation>
    </message>
    <message>
        <source>Nobody to call. Issue {number} still holds.</source>
        <translation>沒有待通知的駕駛。第 {number} 版指令仍然有效。</translation>
    </message>
    <message>
        <source>Nobody to call.</source>
        <translation>沒有待通知的駕駛。</translation>
    </message>
    <message>
        <source>Instead of: {trip}</source>
        <translation>取代原指令：{trip}</translation>
    </message>
    <message>
        <source>Not yet complete: {requests}.</source>
        <translation>尚未完成：{requests}。</translation>
    </message>
    <message>
        <source>This adds the flood to the history, makes the stock left today&apos;s stock, and empties the log. The night is first saved as a file of its own, from which its report can still be made. Name the flood:</source>
        <translation>結案會把這場洪災加入歷史紀錄、以剩餘庫存作為現況庫存，並清空日誌。當夜紀錄會先另存成一個檔案，日後仍可由它產生報告。請為這場洪災命名：</translation>
    </message>
    <message>
        <source>A history may have a row for each flood and site; a row for each flood and a column for each site; or a row for each site and a column for each flood.</source>
        <translation>歷史紀錄可以是：每場洪災的每個搶險點一列；每場洪災一列、每個搶險點一欄；或每個搶險點一列、每場洪災一欄。</translation>
    </message>
    <message>
        <source>Each column is a site</source>
        <translation>每欄是一個搶險點</translation>
    </message>
    <message>
        <source>Each column is a flood</source>
        <translation>每欄是一場洪災</translation>
    </message>
    <message>
        <source>A date with no year was taken to be in the year of its sheet: {text}.</source>
        <translation>沒有年份的日期，已視為工作表所示的年度：{text}。</translation>
    </message>
    <message>
        <source>It is “{name}”</source>
        <translation>是「{name}」</translation>
    </message>
    <message>
        <source>Nothing says which material these figures count. Choose it, or give its name as the Material.</source>
        <translation>表中未說明這些數量是哪種器材。請選擇，或在「器材」輸入名稱。</translation>
    </message>
    <message>
        <source>“{header}” needs a material. It is read when this sheet&apos;s stock is imported, if that is of just one.</source>
        <translation>「{header}」須對應到器材。匯入此工作表的庫存時，若只有一種器材，就會一併讀入。</translation>
    </message>
    <message>
        <source>Short of stock and trucks</source>
        <translation>庫存與卡車皆不足</translation>
    </message>
    <message>
        <source>Short of stock</source>
        <translation>庫存不足</translation>
    </message>
    <message>
        <source>Short of trucks</source>
        <translation>卡車不足</translation>
    </message>
    <message>
        <source>Draft for {trucks}; still improving…</source>
        <translation>{trucks}的指令草案，仍在改善…</translation>
    </message>
    <message>
        <source>Only later trips change: issue them, but ring nobody now</source>
        <translation>僅後續車次有變：請發布，不必立刻通知</translation>
    </message>
    <message>
        <source>New orders, not yet issued: only {count} to ring now</source>
        <translation>新指令尚未發布：僅 {count} 位須立刻通知</translation>
    </message>
    <message>
        <source>Issue {number}: nobody to ring now; {later} can wait</source>
        <translation>第 {number} 版：不必立刻通知，{later} 位可等回報時告知</translation>
    </message>
    <message>
        <source>Issue {number}: {count} to ring now; {later} can wait</source>
        <translation>第 {number} 版：{count} 位須立刻通知，{later} 位可等回報時告知</translation>
    </message>
    <message>
        <source>(tell at the next report)</source>
        <translation>（可稍後）</translation>
    </message>
    <message>
        <source>Close the night</source>
        <translation>結案</translation>
    </message>
    <message>
        <source>These count as open again: {roads}. If one stays closed, enter it again in the next flood.</source>
        <translation>結案後視為恢復通行：{roads}。若仍未搶通，下次防汛時請再登錄一次。</translation>
    </message>
    <message>
        <source>Close the night; its log is kept in {name}</source>
        <translation>結案；日誌保存於 {name}</translation>
    </message>
    <message>
        <source>Something was entered meanwhile, so the night is still open.</source>
        <translation>這段時間又有新的紀錄，因此尚未結案。</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>運送中</translation>
    </message>
    <message>
        <source>Still to leave</source>
        <translation>待出車</translation>
    </message>
    <message>
        <source>Stranded or returned</source>
        <translation>受困或運回</translation>
    </message>
    <message>
        <source>{time} is still to come. Enter when it happened, with its date if it was on another day.</source>
        <translation>{time} 還沒到。請輸入實際發生的時間；若不是今天，請加上日期。</translation>
    </message>
    <message>
        <source>“{entry}” then cannot be true, and must be corrected too.</source>
        <translation>這樣一來，「{entry}」就不成立，也必須更正。</translation>
    </message>
    <message>
        <source>This log ended on {time}. For a new flood, close that night first; to practise, start a drill.</source>
        <translation>這份日誌停在 {time}。若是新的洪災，請先結案；若要練習，請開始演練。</translation>
    </message>
    <message>
        <source>That is {delay} ago. Check the time.</source>
        <translation>這是 {delay}之前。請確認時間。</translation>
    </message>
    <message>
        <source>This closes every road of {place}. For one road, give both its ends.</source>
        <translation>這會封閉 {place} 的所有聯外道路。若只封閉一條，請填寫兩端的地點。</translation>
    </message>
    <message>
        <source>This driver has not been told of the new orders. Ask what was loaded, and for where.</source>
        <translation>這位駕駛還沒收到新指令。請問清楚實際載了什麼、要送到哪裡。</translation>
    </message>
    <message>
        <source>{request} of {time} asked for just the same. If this is the same call, do not record it.</source>
        <translation>{time} 的 {request} 內容完全相同。若是同一件通報，請勿重複登錄。</translation>
    </message>
    <message>
        <source>{load} is more than the {held} in all the stockpiles. Check the figure.</source>
        <translation>{load} 超過所有儲備場的庫存合計 {held}。請確認數量。</translation>
    </message>
    <message>
        <source>{vehicle} left only at {time}, and can hardly have unloaded. Check the vehicle and the time.</source>
        <translation>{vehicle} {time} 才出車，不太可能已經卸完。請確認車號與時間。</translation>
    </message>
    <message>
        <source>{vehicle} unloaded only at {time}, and can hardly have left again. Check the vehicle and the time.</source>
        <translation>{vehicle} {time} 才卸完，不太可能已經再次出車。請確認車號與時間。</translation>
    </message>
    <message>
        <source>{vehicle} is not due at {stockpile} until {time}. Check the vehicle and the time.</source>
        <translation>{vehicle} 預定 {time} 才到 {stockpile}。請確認車號與時間。</translation>
    </message>
    <message>
        <source>Go on from the present log</source>
        <translation>接續目前的日誌</translation>
    </message>
    <message>
        <source>A drill runs on a copy, so your project is not touched. Its clock moves only when you move it. At what time does it begin?</source>
        <translation>演練在副本上進行，不會更動您的專案；演練時鐘只有在您調整時才會前進。演練從什麼時間開始？</translation>
    </message>
    <message>
        <source>Start a drill</source>
        <translation>開始演練</translation>
    </message>
    <message>
        <source>What time is it in the drill?</source>
        <translation>演練現在進行到幾點？</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>設定時鐘</translation>
    </message>
    <message>
        <source>The clock cannot stand before the last entry, at {time}. Give a later time, or its date.</source>
        <translation>時鐘不能早於最後一筆紀錄（{time}）。請輸入較晚的時間，或加上日期。</translation>
    </message>
    <message>
        <source>Set the clock to {time}</source>
        <translation>將時鐘調到 {time}</translation>
    </message>
    <message>
        <source>Correct to {entry}</source>
        <translation>更正為 {entry}</translation>
    </message>
    <message>
        <source>Issue no. {number} of the orders</source>
        <translation>發布第 {number} 版派車指令</translation>
    </message>
    <message>
        <source>Told {vehicles}</source>
        <translation>已通知 {vehicles}</translation>
    </message>
    <message>
        <source>Planning failed. The log and the issued orders are not affected.</source>
        <translation>排定指令時發生錯誤。日誌與已發布的指令不受影響。</translation>
    </message>
    <message>
        <source>Breach {number}</source>
        <translation>破堤點 {number}</translation>
    </message>
    <message>
        <source>Remove “{entry}” from the log?</source>
        <translation>要從日誌移除「{entry}」嗎？</translation>
    </message>
    <message>
        <source>End the priority of {request}</source>
        <translation>取消 {request} 的優先供應</translation>
    </message>
    <message>
        <source>Give {request} priority</source>
        <translation>優先供應 {request}</translation>
    </message>
    <message>
        <source>Give both ends for one road, or only one place for all of its roads.</source>
        <translation>單一道路請填兩端的地點；只填一個地點，表示該處所有的聯外道路。</translation>
    </message>
    <message>
        <source>New request</source>
        <translation>新增需求</translation>
    </message>
    <message>
        <source>What a site needs, and by when.</source>
        <translation>搶險點需要哪些器材、何時之前送達。</translation>
    </message>
    <message>
        <source>It has left the gate, loaded.</source>
        <translation>車輛已裝載完成，駛離儲備場。</translation>
    </message>
    <message>
        <source>Change only units that differ from the load.</source>
        <translation>實際卸下的數量與裝車數不同時，才需要修改。</translation>
    </message>
    <message>
        <source>Load returned</source>
        <translation>器材運回</translation>
    </message>
    <message>
        <source>It gets no orders. A load aboard is sent again.</source>
        <translation>故障或收班的車輛不再派車；車上的器材會另行補送。</translation>
    </message>
    <message>
        <source>Truck back in service</source>
        <translation>車輛恢復出勤</translation>
    </message>
    <message>
        <source>It is empty and free, at a stockpile.</source>
        <translation>空車在儲備場待命。</translation>
    </message>
    <message>
        <source>Road closed</source>
        <translation>道路封閉</translation>
    </message>
    <message>
        <source>Road reopened</source>
        <translation>道路搶通</translation>
    </message>
    <message>
        <source>Stock received</source>
        <translation>器材入庫</translation>
    </message>
    <message>
        <source>The units are added to the stock.</source>
        <translation>這些數量會加入庫存。</translation>
    </message>
    <message>
        <source>Stock counted</source>
        <translation>庫存盤點</translation>
    </message>
    <message>
        <source>The units replace the stock. Leave blank what was not counted.</source>
        <translation>這些數量會取代帳上庫存。未盤點的器材請留白。</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先供應</translation>
    </message>
    <message>
        <source>It gets stock and trucks before the others.</source>
        <translation>器材與車輛會先給這項需求。</translation>
    </message>
    <message>
        <source>Such as 0230. Blank: the site&apos;s usual deadline</source>
        <translation>例如 0230；留白則依該處的預設期限</translation>
    </message>
    <message>
        <source>“{text}” does not pick out one name. Type more of it, or choose with the arrow keys.</source>
        <translation>「{text}」無法對應到單一名稱。請多輸入幾個字，或用方向鍵選擇。</translation>
    </message>
    <message>
        <source>No site is called “{text}”. If it is new, add it as a breach; what you typed is kept.</source>
        <translation>沒有名為「{text}」的搶險點。若是新地點，請新增破堤點；已輸入的內容會保留。</translation>
    </message>
    <message>
        <source>No site is called “{text}”. If it is new, add it under Network; what you typed is kept.</source>
        <translation>沒有名為「{text}」的搶險點。若是新地點，請到「路網」頁新增；已輸入的內容會保留。</translation>
    </message>
    <message>
        <source>Such as 0230. Blank: {time} after the call</source>
        <translation>例如 0230；留白則為通報後 {time}</translation>
    </message>
    <message>
        <source>Record anyway (Ctrl+Enter)</source>
        <translation>仍要登錄（Ctrl+Enter）</translation>
    </message>
    <message>
        <source>Correct an entry</source>
        <translation>更正紀錄</translation>
    </message>
    <message>
        <source>It now reads: {entry}</source>
        <translation>原紀錄：{entry}</translation>
    </message>
    <message>
        <source>Give the new totals, including what has been sent. All zeros cancel the request.</source>
        <translation>請填新的總數（含已送出的部分）。全部填 0 即取消這筆需求。</translation>
    </message>
    <message>
        <source>Change request {request}</source>
        <translation>修改需求 {request}</translation>
    </message>
    <message>
        <source>Or cancel, and click the spot on the Map.</source>
        <translation>也可按取消，改在「地圖」上點選位置。</translation>
    </message>
    <message>
        <source>For a bridge, click it on the Map or give only its coordinates: trucks then go round.</source>
        <translation>若是橋梁，請在「地圖」分頁點選，或只填坐標，卡車就會改道。</translation>
    </message>
    <message>
        <source>For a bridge, click it on the Map, or choose it under F8.</source>
        <translation>若是橋梁，請在「地圖」分頁點選，或從 F8 選單選擇。</translation>
    </message>
    <message>
        <source>For a name, type part of it or its number, or press ↓. Enter goes on; Ctrl+Enter records at once.</source>
        <translation>名稱可輸入其中幾個字或編號，或按 ↓ 選擇。Enter 到下一欄，Ctrl+Enter 直接登錄。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>登錄</translation>
    </message>
    <message>
        <source>{tonnes} t, due on {time}, which is in {delay}.</source>
        <translation>共 {tonnes} 噸，期限 {time}（{delay}後）。</translation>
    </message>
    <message>
        <source>This is on top of {requests}, for the same site.</source>
        <translation>同一地點還有 {requests} 未完成，這筆是另外追加的。</translation>
    </message>
    <message>
        <source>There is already a request {request}. This one would replace it.</source>
        <translation>已經有需求 {request}，這筆紀錄會取代它。</translation>
    </message>
    <message>
        <source>Undo (Ctrl+Z)</source>
        <translation>復原（Ctrl+Z）</translation>
    </message>
    <message>
        <source>Undone: {change}</source>
        <translation>已復原：{change}</translation>
    </message>
    <message>
        <source>Last step: {change}</source>
        <translation>上一步：{change}</translation>
    </message>
    <message>
        <source>Last entry: {entry}</source>
        <translation>最後一筆紀錄：{entry}</translation>
    </message>
    <message>
        <source>When a site calls, press F2.</source>
        <translation>搶險點來電時，請按 F2。</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>更正…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>刪除…</translation>
    </message>
    <message>
        <source>Newest first. Enter corrects an entry, and Delete removes it. The board follows.</source>
        <translation>最新的在最上面。按 Enter 更正，按 Delete 刪除；看板會隨之更新。</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>選項</translation>
    </message>
    <message>
        <source>Site, sized by what it still needs</source>
        <translation>搶險點（大小表示尚缺數量）</translation>
    </message>
    <message>
        <source>Under way or planned</source>
        <translation>運送中或已排定</translation>
    </message>
    <message>
        <source>Truck, where it should be by now</source>
        <translation>車輛（推估位置）</translation>
    </message>
    <message>
        <source>Overdue or out of service</source>
        <translation>逾時或停止出勤</translation>
    </message>
    <message>
        <source>+{minutes} min (F12)</source>
        <translation>快轉 {minutes} 分鐘（F12）</translation>
    </message>
    <message>
        <source>End the drill</source>
        <translation>結束演練</translation>
    </message>
    <message>
        <source>This is a drill, on a copy. The clock stands still.</source>
        <translation>這是在副本上進行的演練，時鐘不會自己走。</translation>
    </message>
    <message>
        <source>The latest entries are not in the project file. {reason}</source>
        <translation>最新的紀錄沒有寫入專案檔。{reason}</translation>
    </message>
    <message>
        <source>Orders go to named trucks, and none is listed yet.</source>
        <translation>派車需要車輛名單，但目前還沒有任何車輛。</translation>
    </message>
    <message>
        <source>Make the list from Trucks</source>
        <translation>依「卡車」表建立名單</translation>
    </message>
    <message>
        <source>Materials lacks a handling or transport cost. With 0 in the blanks, the orders go by the trucks&apos; costs and by time. The real figures can be entered later, on the Network page.</source>
        <translation>有器材未填裝卸成本或運費。空白處填入 0 後，會依卡車成本與時間派車；實際數字可於事後在「路網」頁補上。</translation>
    </message>
    <message>
        <source>Enter 0 and go on</source>
        <translation>填入 0 並繼續</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>前往查看</translation>
    </message>
    <message>
        <source>There is no stock to send. Enter today&apos;s on the Network page as “{name}”, or count it (F8).</source>
        <translation>沒有可派送的庫存。請在「路網」頁以「{name}」輸入現況庫存，或登錄盤點（F8）。</translation>
    </message>
    <message>
        <source>Enter 0 for the materials&apos; blank costs</source>
        <translation>器材空白的成本填入 0</translation>
    </message>
    <message>
        <source>This log ended on {time}, and the board shows that moment. Before a new flood, close it (More).</source>
        <translation>這份日誌停在 {time}，看板顯示的是當時的狀況。新的洪災開始前，請先從「更多」結案。</translation>
    </message>
    <message>
        <source>The last entry, of {time}, is ahead of this computer&apos;s clock. Correct the entry or the clock.</source>
        <translation>最後一筆紀錄（{time}）比這部電腦的時鐘還晚。請更正該筆紀錄或電腦時鐘。</translation>
    </message>
    <message>
        <source>Save the project once. Every entry then goes into that file, for the next shift.</source>
        <translation>請先儲存一次專案；之後每筆紀錄都會自動寫入該檔案，供下一班接手。</translation>
    </message>
    <message>
        <source>Once they are there, enter a loan under F8 as stock received, and a further truck under Vehicles.</source>
        <translation>借調的器材到場後，請按 F8 登錄「器材入庫」；增調的車輛請加入「車輛」分頁。</translation>
    </message>
    <message>
        <source>The orders are planned again by themselves after every entry.</source>
        <translation>每登錄一筆紀錄，派車指令就會自動重新排定。</translation>
    </message>
    <message>
        <source>No new orders can be planned.</source>
        <translation>無法排出新的指令。</translation>
    </message>
    <message>
        <source>Overdue: {vehicles}.</source>
        <translation>逾時未回報：{vehicles}。</translation>
    </message>
    <message>
        <source>Other entry</source>
        <translation>其他紀錄</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>看板</translation>
    </message>
    <message>
        <source>Requests and stock</source>
        <translation>需求與庫存</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>時空圖</translation>
    </message>
    <message>
        <source>Print or save</source>
        <translation>列印或匯出</translation>
    </message>
    <message>
        <source>Finish soonest, even if it costs more</source>
        <translation>以最快完成為目標，即使成本較高</translation>
    </message>
    <message>
        <source>Show more trucks: requests and stock get their own tab</source>
        <translation>顯示更多車輛（需求與庫存移到另一個分頁）</translation>
    </message>
    <message>
        <source>Copy the chosen truck&apos;s orders as text</source>
        <translation>將所選車輛的指令複製為文字</translation>
    </message>
    <message>
        <source>Plan for the least cost</source>
        <translation>改以最低成本為目標</translation>
    </message>
    <message>
        <source>Plan for the earliest finish</source>
        <translation>改以最快完成為目標</translation>
    </message>
    <message>
        <source>Order slips and loading lists</source>
        <translation>派車單與裝車清單</translation>
    </message>
    <message>
        <source>Situation report, for the next shift</source>
        <translation>狀況報告（交班用）</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>列印…</translation>
    </message>
    <message>
        <source>They are being worked out. Try again in a moment.</source>
        <translation>正在排定中，請稍後再試。</translation>
    </message>
    <message>
        <source>The orders are not ready.</source>
        <translation>派車指令尚未排定。</translation>
    </message>
    <message>
        <source>There are new orders that have not been issued.</source>
        <translation>有新的指令尚未發布。</translation>
    </message>
    <message>
        <source>Issue them now, and go on?</source>
        <translation>要現在發布並繼續嗎？</translation>
    </message>
    <message>
        <source>Issue them</source>
        <translation>發布</translation>
    </message>
    <message>
        <source>Delivered / requested</source>
        <translation>已送達／需求量</translation>
    </message>
    <message>
        <source>Short of: {load}</source>
        <translation>將缺少：{load}</translation>
    </message>
    <message>
        <source>Under way: {load}</source>
        <translation>運送中：{load}</translation>
    </message>
    <message>
        <source>in by {time}</source>
        <translation>{time} 送齊</translation>
    </message>
    <message>
        <source>as issued, {time}</source>
        <translation>原指令 {time}</translation>
    </message>
    <message>
        <source>{minutes} min to spare</source>
        <translation>餘裕 {minutes} 分鐘</translation>
    </message>
    <message>
        <source>{delay} late</source>
        <translation>晚 {delay}</translation>
    </message>
    <message>
        <source>There is no vehicle yet. List them under Vehicles.</source>
        <translation>還沒有車輛。請在「車輛」分頁建立名單。</translation>
    </message>
    <message>
        <source>Returned…</source>
        <translation>記為已運回…</translation>
    </message>
    <message>
        <source>In service…</source>
        <translation>恢復出勤…</translation>
    </message>
    <message>
        <source>Has delivered</source>
        <translation>記為已送達</translation>
    </message>
    <message>
        <source>Has departed</source>
        <translation>記為已出發</translation>
    </message>
    <message>
        <source>Departed…</source>
        <translation>記為已出發…</translation>
    </message>
    <message>
        <source>Driver not yet told</source>
        <translation>尚未通知駕駛</translation>
    </message>
    <message>
        <source>{load} · issued for {time}</source>
        <translation>{load} · 原訂 {time}</translation>
    </message>
    <message>
        <source>To be changed</source>
        <translation>指令將變更</translation>
    </message>
    <message>
        <source>Not yet issued: {trip}</source>
        <translation>尚未發布：{trip}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Aboard: {load}</source>
        <translation>車上載有 {load}</translation>
    </message>
    <message>
        <source>To {site}, expected {time}</source>
        <translation>前往 {site}，預計 {time} 卸完</translation>
    </message>
    <message>
        <source>Empty, last at {stockpile}</source>
        <translation>空車，最後位置：{stockpile}</translation>
    </message>
    <message>
        <source>Delivery {delay} overdue</source>
        <translation>未回報送達，逾時 {delay}</translation>
    </message>
    <message>
        <source>Departure {delay} overdue</source>
        <translation>未回報出車，逾時 {delay}</translation>
    </message>
    <message>
        <source>Its road is closed: ring the driver</source>
        <translation>行經道路已封閉，請聯絡駕駛</translation>
    </message>
    <message>
        <source>Type or paste each truck&apos;s plate, type, starting stockpile, driver and telephone.</source>
        <translation>請輸入或貼上每輛車的車號、車型、起始儲備場、駕駛與電話。</translation>
    </message>
    <message>
        <source>This list is a guess. Correct each plate, and where each truck really starts.</source>
        <translation>這份名單只是推測。請改成實際的車號，以及每輛車實際所在的儲備場。</translation>
    </message>
    <message>
        <source>The log or the orders name {vehicles}. To send a truck home, record it as out of service.</source>
        <translation>日誌或派車指令中有 {vehicles}。要讓車輛收班，請登錄「停止出勤」。</translation>
    </message>
    <message>
        <source>Plans, other budgets and what-ifs will then have no other trucks. Ctrl+Z brings the old fleet back.</source>
        <translation>之後的方案、其他預算與假設方案都只能使用這些卡車。按 Ctrl+Z 可恢復原來的車隊。</translation>
    </message>
    <message>
        <source>Change the fleet and plan</source>
        <translation>變更車隊並規劃</translation>
    </message>
    <message>
        <source>{truck}: from {before} to {after}</source>
        <translation>{truck}：{before} → {after}</translation>
    </message>
    <message>
        <source>Open this plan</source>
        <translation>開啟此方案</translation>
    </message>
    <message>
        <source>Trying other budgets… Each plan appears as it is found.</source>
        <translation>正在試算其他預算…每找到一個方案就會顯示。</translation>
    </message>
    <message>
        <source>Click a point, or choose a row, to open that plan.</source>
        <translation>按一下圖上的點，或選取一列，即可開啟該方案。</translation>
    </message>
    <message>
        <source>No other budget gives another plan.</source>
        <translation>其他預算都不會得到不同的方案。</translation>
    </message>
    <message>
        <source>Not every budget has been tried.</source>
        <translation>尚未試算所有預算。</translation>
    </message>
    <message>
        <source>Try other budgets</source>
        <translation>試算其他預算</translation>
    </message>
    <message>
        <source>Trying other budgets</source>
        <translation>正在試算其他預算</translation>
    </message>
    <message>
        <source>Change the budget</source>
        <translation>變更預算</translation>
    </message>
    <message>
        <source>Plan to see what to buy, where the stock should go, and what floods will cost.</source>
        <translation>規劃後即可得知該買什麼、庫存該放哪裡，以及洪災的成本。</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>問答</translation>
    </message>
    <message>
        <source>Buy and move</source>
        <translation>採購與調撥</translation>
    </message>
    <message>
        <source>Finding what other budgets would buy</source>
        <translation>正在計算不同預算的效果</translation>
    </message>
    <message>
        <source>Stock has to move for a capacity or a minimum, and no road allows it. Check Transfer distances.</source>
        <translation>為了符合容量或最低存量，必須調撥備料，但沒有道路可通。請檢查調撥距離。</translation>
    </message>
    <message>
        <source>Keeping the capacities and the minimum stock costs at least {least}. Raise the Budget to that.</source>
        <translation>符合容量與最低存量至少需要 {least}。請將預算提高到這個金額。</translation>
    </message>
    <message>
        <source>Finding the budget that would do</source>
        <translation>正在計算足夠的預算</translation>
    </message>
    <message>
        <source>Planning the orders</source>
        <translation>正在規劃派車指令</translation>
    </message>
    <message>
        <source>Looking for what would help</source>
        <translation>正在尋找改善方法</translation>
    </message>
    <message>
        <source>The orders failed their own check, and were withheld. Please report this: {fault}</source>
        <translation>派車指令未通過自我檢查，因此不予顯示。請回報此問題：{fault}</translation>
    </message>
    <message>
        <source>A load is still aboard {vehicles}. Enter that it was delivered or returned, then close the night.</source>
        <translation>{vehicles} 車上仍有器材。請先登錄送達或運回，再結案。</translation>
    </message>
    <message>
        <source>{units:,} units of {name} have to move, for a capacity, a minimum or what is available. Allow that many moves.</source>
        <translation>為了符合容量、最低存量或可用數量，{name} 中有 {units:,} 單位必須調撥。請至少允許這麼多調撥量。</translation>
    </message>
    <message>
        <source>Some floods need more than the whole stock: {materials}. Enter a purchase cost to see what to buy, or a shortage cost to weigh going short.</source>
        <translation>有些洪災的需求超過全部庫存：{materials}。輸入採購單價可得知該買什麼；輸入短缺成本則可權衡短缺的代價。</translation>
    </message>
    <message>
        <source>A budget or a cover needs a plan that buys and moves from today&apos;s stock. Choose that in Options.</source>
        <translation>預算或供應比例只適用於從現況庫存採購與調撥的方案。請在「選項」中選擇該方式。</translation>
    </message>
    <message>
        <source>This plan leaves the stock where it is, so it cannot close a stockpile. Choose another in Options.</source>
        <translation>此方案不搬動庫存，因此無法關閉儲備場。請在「選項」中改選其他方式。</translation>
    </message>
    <message>
        <source>What if “{name}”: {outcome}.</source>
        <translation>假如「{name}」：{outcome}。</translation>
    </message>
    <message>
        <source>What if “{name}”: for {spending}, {outcome}.</source>
        <translation>假如「{name}」：支出 {spending}，{outcome}。</translation>
    </message>
    <message>
        <source>On other floods the extra cost is {range}.</source>
        <translation>換成其他洪災，每場多花 {range}。</translation>
    </message>
    <message>
        <source>Other floods cost from {extra} more to {saved} less.</source>
        <translation>換成其他洪災，每場介於多花 {extra} 與省下 {saved} 之間。</translation>
    </message>
    <message>
        <source>Still to go: {trips}, for about {cost}.</source>
        <translation>尚待執行 {trips}，約需 {cost}。</translation>
    </message>
    <message>
        <source>{count} × {material}</source>
        <translation>{material} × {count}</translation>
    </message>
    <message>
        <source>Every open request will be met in time, but {requests} only just. The last load is in at {finish}.</source>
        <translation>所有未完成的需求都能如期送達，但 {requests} 幾乎沒有餘裕。最後一車於 {finish} 送達。</translation>
    </message>
    <message>
        <source>No new orders can be planned until the problem below is put right.</source>
        <translation>請先排除下方的問題，才能排出新的指令。</translation>
    </message>
    <message>
        <source>A truck type has no cost per km, so the orders take driving empty to be free. Enter a rough one.</source>
        <translation>有車型未填每公里成本，派車時會把空車行駛當成不花錢。請填入大約的數字。</translation>
    </message>
    <message>
        <source>Set the project&apos;s fleet to {trucks}?</source>
        <translation>要把專案的車隊改為 {trucks}嗎？</translation>
    </message>
    <message>
        <source>Count them, and plan again</source>
        <translation>計入運費並重新規劃</translation>
    </message>
    <message>
        <source>Count the trucks in transfers</source>
        <translation>計入調撥的卡車運費</translation>
    </message>
    <message>
        <source>{name} drill</source>
        <translation>{name} 演練</translation>
    </message>
    <message>
        <source>Serving every flood would take another {units}, and also {needs}.</source>
        <translation>若要因應每一場洪災，還需要 {units}，此外也需要{needs}。</translation>
    </message>
    <message>
        <source>The yards in use cannot hold that much {materials}, so more storage comes on top.</source>
        <translation>使用中的儲備場放不下這麼多{materials}，場地費用須另計。</translation>
    </message>
    <message>
        <source>Each what-if makes its own purchases and moves.</source>
        <translation>各假設方案的採購與調撥皆另行規劃。</translation>
    </message>
    <message>
        <source>{spending} plus about {cost} of haulage</source>
        <translation>{spending}（另加調撥運費約 {cost}）</translation>
    </message>
    <message>
        <source>{requested} t were requested, and {delivered} t were delivered in {trips}. Carrying them cost {cost}.</source>
        <translation>需求共 {requested} 噸，已送達 {delivered} 噸，計 {trips}，運輸與裝卸費用 {cost}。</translation>
    </message>
    <message>
        <source>{request} at {site}, by {delay}</source>
        <translation>{request} {site}（晚 {delay}）</translation>
    </message>
    <message>
        <source>{request} at {site} still lacked {load} at {time}.</source>
        <translation>截至 {time}，{site} 的 {request} 仍缺 {load}。</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>期初</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>入庫</translation>
    </message>
    <message>
        <source>Other changes</source>
        <translation>其他增減</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>剩餘</translation>
    </message>
    <message>
        <source>Other changes are loads still on a truck or written off, and corrections from counts.</source>
        <translation>其他增減包括仍在車上或已註銷的器材，以及盤點的更正。</translation>
    </message>
    <message>
        <source>To replace what was delivered</source>
        <translation>補回已送達器材的費用</translation>
    </message>
    <message>
        <source>{load} is stranded aboard {vehicle}. If it can be fetched back, enter it as returned.</source>
        <translation>{load} 還在故障的 {vehicle} 車上。若能取回，請登錄「運回」。</translation>
    </message>
    <message>
        <source>{step}: nothing that is sent is then late.</source>
        <translation>{step}：送得出的器材都能如期送達。</translation>
    </message>
    <message>
        <source>{step}: nothing is then late.</source>
        <translation>{step}：即可全部如期送達。</translation>
    </message>
    <message>
        <source>{tonnes} t still cannot be sent.</source>
        <translation>仍有 {tonnes} 噸無法供應。</translation>
    </message>
    <message>
        <source>{request} is due at {due}.</source>
        <translation>{request} 的期限是 {due}。</translation>
    </message>
    <message>
        <source>{tonnes} t will be late, by up to {delay}.</source>
        <translation>有 {tonnes} 噸將逾期，最多晚 {delay}。</translation>
    </message>
    <message>
        <source>Closed on {drive}: {roads}.</source>
        <translation>{drive}：{roads} 封閉。</translation>
    </message>
    <message>
        <source>There is no way round. Stop somewhere safe.</source>
        <translation>無路可繞，請停在安全處。</translation>
    </message>
    <message>
        <source>Go round it.</source>
        <translation>請繞道。</translation>
    </message>
    <message>
        <source>Go by {roads}.</source>
        <translation>請改走 {roads}。</translation>
    </message>
    <message>
        <source>The loads and places stay the same.</source>
        <translation>載運內容與地點不變。</translation>
    </message>
    <message>
        <source>The next trip stays.</source>
        <translation>下一車次不變。</translation>
    </message>
    <message>
        <source>Cancelled, with any after it: {old}.</source>
        <translation>此車次及其後的車次取消：{old}。</translation>
    </message>
    <message>
        <source>Trip {number} is now: {new}. That makes {trips} to go.</source>
        <translation>第 {number} 車次改為：{new}。尚有 {trips}。</translation>
    </message>
    <message>
        <source>{time} {kind}: {details}</source>
        <translation>{time} {kind}：{details}</translation>
    </message>
    <message>
        <source>Issue {number} of {time}; same trips, with the times as at {now}</source>
        <translation>第 {number} 版，{time} 發布；車次不變，時間已調整（{now} 更新）</translation>
    </message>
    <message>
        <source>This is the stock after the moves, which are not advised. The plan&apos;s trips start from it too.</source>
        <translation>這是調撥之後的庫存，但不建議進行這些調撥。方案的車次也以此庫存為準。</translation>
    </message>
    <message>
        <source>The value of information needs a plan that serves every flood. Add stock, or enter shortage costs.</source>
        <translation>須有能滿足每一場洪災的方案，才能計算資訊的價值。請增加庫存，或輸入短缺成本。</translation>
    </message>
    <message>
        <source>Spending is what it takes to get there from today&apos;s stock, fixed costs included.</source>
        <translation>支出是從現況調整到該配置所需的費用，含固定成本。</translation>
    </message>
    <message>
        <source>Fixed cost today</source>
        <translation>現況固定成本</translation>
    </message>
    <message>
        <source>Fixed cost under the plan</source>
        <translation>方案固定成本</translation>
    </message>
    <message>
        <source>Fixed costs are for the period.</source>
        <translation>固定成本以整個期間計。</translation>
    </message>
    <message>
        <source>Floods that get all the plan&apos;s deliveries</source>
        <translation>能照方案運完的洪災</translation>
    </message>
    <message>
        <source>These are not the floods served in full: {share} run short even with the largest of these fleets.</source>
        <translation>這不是「可完全滿足」的比例：即使用表中最大的車隊，仍有 {share} 的洪災會短缺。</translation>
    </message>
    <message>
        <source>Too few</source>
        <translation>不足</translation>
    </message>
    <message>
        <source>Yards in use</source>
        <translation>使用的儲備場</translation>
    </message>
    <message>
        <source>That happens in {floods}.</source>
        <translation>短缺的洪災為{floods}。</translation>
    </message>
    <message>
        <source>Only a load that was delivered is costed.</source>
        <translation>只有已送達的車次才計算成本。</translation>
    </message>
    <message>
        <source>Costs are blank, since neither Materials nor Trucks gives a price for carrying.</source>
        <translation>「防汛器材」與「卡車」均未輸入運費，因此成本留白。</translation>
    </message>
    <message>
        <source>{request} goes short, though it is due sooner. Priority for {urgent} takes stock from {others}; any request may then be later.</source>
        <translation>{request} 期限較早，卻分不到。優先供應 {urgent} 會挪用 {others} 的器材，各需求也可能更晚送達。</translation>
    </message>
    <message>
        <source>Duty officer</source>
        <translation>值班人員</translation>
    </message>
    <message>
        <source>Handed over by</source>
        <translation>交班人</translation>
    </message>
    <message>
        <source>Taken over by</source>
        <translation>接班人</translation>
    </message>
    <message>
        <source>The road to {site} is closed. Ring the duty officer.</source>
        <translation>往 {site} 的道路已封閉，請立即聯絡值班人員。</translation>
    </message>
    <message>
        <source>Lanes that take another route: {count}. {lane} changes most, from {before} to {after}.</source>
        <translation>有 {count} 條路線改道。{lane} 變化最大，由 {before}變為 {after}。</translation>
    </message>
    <message>
        <source>{minutes} min ({km} km)</source>
        <translation>{minutes} 分鐘（{km} 公里）</translation>
    </message>
    <message>
        <source>All but {load} by {time}.</source>
        <translation>到 {time} 只差 {load}。</translation>
    </message>
    <message>
        <source>A hollow one has none.</source>
        <translation>空心者表示沒有庫存或需求。</translation>
    </message>
    <message>
        <source>Total weight (t)</source>
        <translation>總重（公噸）</translation>
    </message>
    <message>
        <source>Yards not used</source>
        <translation>不使用的儲備場</translation>
    </message>
    <message>
        <source>What each what-if buys and moves</source>
        <translation>各假設方案的採購與調撥</translation>
    </message>
    <message>
        <source>What is short has no shortage cost, so a flood costs less when less is delivered.</source>
        <translation>短缺的器材未設短缺成本，因此送得越少，每場洪災的成本看起來越低。</translation>
    </message>
    <message>
        <source>Cost per flood, unmoved</source>
        <translation>每場洪災成本（不調撥）</translation>
    </message>
    <message>
        <source>Cost per flood, with the moves</source>
        <translation>每場洪災成本（調撥後）</translation>
    </message>
    <message>
        <source>Trucks used (too few)</source>
        <translation>使用卡車（不足）</translation>
    </message>
    <message>
        <source>Demand that is not met, why, and what would cure it.</source>
        <translation>未滿足的需求、原因，以及改善的方法。</translation>
    </message>
    <message>
        <source>Units that are not delivered. Any shortage cost is part of the plan&apos;s cost.</source>
        <translation>未送達的數量。短缺成本（若有）已計入方案成本。</translation>
    </message>
    <message>
        <source>The figures rest on {floods} generated around entered scenarios, and on no past event.</source>
        <translation>這些數字依據的 {floods}，是以輸入的情境為中心產生的合成洪災，並無歷史事件佐證。</translation>
    </message>
    <message>
        <source>{text} (search cut short)</source>
        <translation>{text}（搜尋未完成）</translation>
    </message>
    <message>
        <source>“{name}” spends {cost} more for the period.</source>
        <translation>「{name}」的期間支出多 {cost}。</translation>
    </message>
    <message>
        <source>Contract for {trucks}: enough to carry all that this plan delivers, in every flood, {in_time}.</source>
        <translation>請簽約 {trucks}：足以在每一場洪災中，{in_time}載運本方案送出的所有器材。</translation>
    </message>
    <message>
        <source>Contract for {trucks}: enough to serve every flood {in_time}.</source>
        <translation>請簽約 {trucks}：足以{in_time}完成每一場洪災的運送。</translation>
    </message>
    <message>
        <source>With so few trucks, haulage costs {cost} more a flood than is shown.</source>
        <translation>只用這些車輛時，每場洪災的運費會比所列金額多 {cost}。</translation>
    </message>
    <message>
        <source>That is the whole fleet, and stock is left undelivered: try more trucks as a what-if.</source>
        <translation>這已是全部的車隊，而仍有庫存送不出去：請以假設方案試算更多卡車。</translation>
    </message>
    <message>
        <source>Fewer may do, though not under {count}: try a smaller fleet as a what-if.</source>
        <translation>車輛或許還能更少，但不會少於 {count} 輛：可用假設方案試算較小的車隊。</translation>
    </message>
    <message>
        <source>This plan&apos;s deliveries in “{flood}” take at least {trucks}.</source>
        <translation>要完成本方案在「{flood}」的運送，至少需要 {trucks}。</translation>
    </message>
    <message>
        <source>These timetables aim for least cost, not speed, with up to {trucks}. {count} can meet the deadline.</source>
        <translation>這些時刻表以成本最低為目標，並非最快，最多用到 {trucks}。只要 {count} 輛即可趕上期限。</translation>
    </message>
    <message>
        <source>For {cost} more, {trucks} could bring the same loads in {time}.</source>
        <translation>若多花 {cost}，以 {trucks}可在 {time}內送完同樣的器材。</translation>
    </message>
    <message>
        <source>within the deadline of {time}</source>
        <translation>於 {time}的期限內</translation>
    </message>
    <message>
        <source>within each site&apos;s deadline, of {first} to {last}</source>
        <translation>於各搶險點的期限（{first}至 {last}）內</translation>
    </message>
    <message>
        <source>Add about {trucks}, and plan again.</source>
        <translation>請增加約 {trucks}後重新規劃。</translation>
    </message>
    <message>
        <source>Loading or unloading is too slow. Put that right first, since it changes the number of trucks.</source>
        <translation>裝車或卸貨的速度不足；請先改善這一點，所需車輛數會隨之改變。</translation>
    </message>
    <message>
        <source>For 90% of floods, {trucks} would do.</source>
        <translation>若只求因應 90% 的洪災，{trucks}即可。</translation>
    </message>
    <message>
        <source>With {trucks}, up to 10% of floods would get less than this plan brings them.</source>
        <translation>若只用 {trucks}，至多 10% 的洪災會收到比本方案更少的器材。</translation>
    </message>
    <message>
        <source>With {trucks}, every flood could be done in {time}.</source>
        <translation>若有 {trucks}，每一場都可在 {time}內送完。</translation>
    </message>
    <message>
        <source>With {trucks}, every flood could be done in {time}, for up to {cost} more.</source>
        <translation>若有 {trucks}並趕工，每一場都可在 {time}內送完，運費最多增加 {cost}。</translation>
    </message>
    <message>
        <source>more trucks</source>
        <translation>更多卡車</translation>
    </message>
    <message>
        <source>more loading slots</source>
        <translation>更多裝車車次</translation>
    </message>
    <message>
        <source>more unloading slots</source>
        <translation>更多卸貨車次</translation>
    </message>
    <message>
        <source>an open road to every site</source>
        <translation>通往各搶險點的道路</translation>
    </message>
    <message>
        <source>more time for the drive</source>
        <translation>更長的行車時限</translation>
    </message>
    <message>
        <source>more storage</source>
        <translation>更多儲存容量</translation>
    </message>
    <message>
        <source>{share} of floods are then served in full.</source>
        <translation>如此可完全滿足 {share} 的洪災。</translation>
    </message>
    <message>
        <source>Open 1 yard.</source>
        <translation>啟用 1 處儲備場。</translation>
    </message>
    <message>
        <source>Open {count} yards.</source>
        <translation>啟用 {count} 處儲備場。</translation>
    </message>
    <message>
        <source>Close 1 yard.</source>
        <translation>停用 1 處儲備場。</translation>
    </message>
    <message>
        <source>Close {count} yards.</source>
        <translation>停用 {count} 處儲備場。</translation>
    </message>
    <message>
        <source>{share} of floods are served in full</source>
        <translation>可完全滿足 {share} 的洪災</translation>
    </message>
    <message>
        <source>{share} of floods are served in full, at {cost} a flood</source>
        <translation>可完全滿足 {share} 的洪災，每場成本 {cost}</translation>
    </message>
    <message>
        <source>The history has {floods} in {years} years, or {rate} a year.</source>
        <translation>歷史紀錄在 {years} 年間有 {floods}，平均每年 {rate} 場。</translation>
    </message>
    <message>
        <source>a purchase cost for {materials}</source>
        <translation>{materials}的採購單價</translation>
    </message>
    <message>
        <source>more trucks, loading slots, roads or storage</source>
        <translation>更多卡車、裝卸車次、道路或儲存容量</translation>
    </message>
    <message>
        <source>No budget was found that would do: it also takes {needs}.</source>
        <translation>光是增加預算還不夠，還需要{needs}。</translation>
    </message>
    <message>
        <source>Serving every flood would take a budget of {budget}.</source>
        <translation>若要滿足每一場洪災，預算須達 {budget}。</translation>
    </message>
    <message>
        <source>It buys for the very largest flood; a budget, or a share of floods to cover, would buy less.</source>
        <translation>這是依最大的一場洪災採購；設定預算或須完全供應的洪災比例，即可少買。</translation>
    </message>
    <message>
        <source>That is only if the moves turn out to pay.</source>
        <translation>前提是這些調撥確實划算。</translation>
    </message>
    <message>
        <source>A yard may be worth that only for its loading bay: check Departures per step first.</source>
        <translation>這筆費用可能只是為了多一處裝車點：請先確認每時段出車數。</translation>
    </message>
    <message>
        <source>{site} loses most: its nearest stock is then {after} km away, against {before} km today.</source>
        <translation>{site}受影響最大：最近的庫存由 {before} 公里變為 {after} 公里。</translation>
    </message>
    <message>
        <source>{units} ({tonnes} t)</source>
        <translation>{units}（共 {tonnes} 噸）</translation>
    </message>
    <message>
        <source>That plan also uses {yards}.</source>
        <translation>該方案還須使用{yards}。</translation>
    </message>
    <message>
        <source>That is the stock alone: the plan found for every flood spends {spending}.</source>
        <translation>這只是器材的價款：能滿足每一場洪災的方案共須支出 {spending}。</translation>
    </message>
    <message>
        <source>That is the stock alone: with the yards and moves that it needs, the budget comes to {budget}.</source>
        <translation>這只是器材的價款：連同所需的儲備場與調撥，預算須達 {budget}。</translation>
    </message>
    <message>
        <source>For {spending}, {outcome}.</source>
        <translation>支出 {spending}，{outcome}。</translation>
    </message>
    <message>
        <source>The search was cut short before it showed what more money would do.</source>
        <translation>搜尋未完成，尚不知增加預算的效果。</translation>
    </message>
    <message>
        <source>No budget tried above this plan&apos;s spending gives a better plan.</source>
        <translation>預算若高於本方案的支出，試算結果並沒有更好。</translation>
    </message>
    <message>
        <source>Move stock, for {cost}.</source>
        <translation>調撥器材，費用 {cost}。</translation>
    </message>
    <message>
        <source>Do not move the stock as shown: that would cost {cost}, to save {saving} a flood.</source>
        <translation>請勿照此配置調撥：要花 {cost}，每場洪災只省 {saving}。</translation>
    </message>
    <message>
        <source>The budget has no room for that: only {left} is left.</source>
        <translation>預算只剩 {left}，不足以支應這筆運費。</translation>
    </message>
    <message>
        <source>Some of it must move in any case, for a closed yard, a capacity or a minimum stock.</source>
        <translation>因儲備場關閉、容量或最低存量的限制，其中一部分無論如何都得調撥。</translation>
    </message>
    <message>
        <source>A longer search may do without these moves.</source>
        <translation>延長搜尋時間或許可免去這些調撥。</translation>
    </message>
    <message>
        <source>Fewer moves may pay: plan from “{start}” to find out.</source>
        <translation>少搬一些或許划算：請從「{start}」開始規劃以確認。</translation>
    </message>
    <message>
        <source>So leave the stock where it is.</source>
        <translation>因此請讓庫存留在原處。</translation>
    </message>
    <message>
        <source>That pays back only after {floods}, and the period has {period}.</source>
        <translation>要經過 {floods}才能回本，但期間只有 {period}。</translation>
    </message>
    <message>
        <source>1 past event</source>
        <translation>1 場歷史事件</translation>
    </message>
    <message>
        <source>{count} past events</source>
        <translation>{count} 場歷史事件</translation>
    </message>
    <message>
        <source>Beware: “{name}”, left as it is, serves more floods in full: {today}, against {own}.</source>
        <translation>請注意：維持「{name}」不動可完全滿足 {today} 的洪災，本方案反而只有 {own}。</translation>
    </message>
    <message>
        <source>The stock runs short in {share} of floods.</source>
        <translation>有 {share} 的洪災會短缺。</translation>
    </message>
    <message>
        <source>Of the plans found, this one delivers the most tonnes, to within 0.5%.</source>
        <translation>在找到的方案中，本方案送達的總噸數最多（相差 0.5% 以內視為相同）。</translation>
    </message>
    <message>
        <source>Not proven to be the best. Spending and floods cost at least {bound}; at most {gap} can be saved.</source>
        <translation>尚未證明為最佳解。支出加上洪災成本至少為 {bound}，因此更好的方案最多再省 {gap}。</translation>
    </message>
    <message>
        <source>With the moves: {cost}</source>
        <translation>調撥後：{cost}</translation>
    </message>
    <message>
        <source>Trucks used</source>
        <translation>使用卡車</translation>
    </message>
    <message>
        <source>The fleet is too small</source>
        <translation>車隊太小</translation>
    </message>
    <message>
        <source>A minimum stock keeps it where it cannot reach the site in time.</source>
        <translation>最低存量使備料留在無法及時送達該地點的儲備場。</translation>
    </message>
    <message>
        <source>Lower the minimum stock at {places} by at least {units}.</source>
        <translation>請將 {places} 的最低存量至少調降 {units}。</translation>
    </message>
    <message>
        <source>It would have to unload at least {number} trucks every {step} (Arrivals per step).</source>
        <translation>該處每 {step}至少須能卸 {number} 輛車（每時段到車數）。</translation>
    </message>
    <message>
        <source>{places} would have to load at least {number} trucks every {step} (Departures per step).</source>
        <translation>{places}每 {step}至少須能裝 {number} 輛車（每時段出車數）。</translation>
    </message>
    <message>
        <source>Add about {trucks} to the fleet.</source>
        <translation>車隊請增加約 {trucks}。</translation>
    </message>
    <message>
        <source>Lower a minimum stock, or add to the stock.</source>
        <translation>請調降最低存量，或增加備料。</translation>
    </message>
    <message>
        <source>{places} must also load faster (Departures per step).</source>
        <translation>{places}也須加快裝車（每時段出車數）。</translation>
    </message>
    <message>
        <source>Where stock runs out, the sites dearest to reach go short. On the night, you decide who comes first.</source>
        <translation>庫存不足時，試算是把短缺算在運費最高的搶險點；實際搶險時由您決定先後。</translation>
    </message>
    <message>
        <source>A flood is short of up to {units}. Shortages fall at {sites}.</source>
        <translation>單場最多短缺 {units}。各場曾缺料的搶險點為{sites}。</translation>
    </message>
    <message>
        <source>“{flood}” is short of {units} at {sites}. {cause} {cure}</source>
        <translation>「{flood}」在{sites}短缺 {units}。{cause}{cure}</translation>
    </message>
    <message>
        <source>This counts the plan&apos;s purchases as stock.</source>
        <translation>以下庫存已計入本方案的採購。</translation>
    </message>
    <message>
        <source>The scarcest material, {material}, lasts in {share} of floods. To cover them all, add {units}.</source>
        <translation>最吃緊的器材是{material}，足以因應 {share} 的洪災。若要全部滿足，請增加 {units}。</translation>
    </message>
    <message>
        <source>What is left is no reserve: the largest floods need it, but this plan does not deliver it.</source>
        <translation>剩餘的庫存不是備用量：最大的幾場洪災需要這些器材，但本方案未能送達。</translation>
    </message>
    <message>
        <source>There is no reserve: the largest flood needs the whole stock of each material.</source>
        <translation>沒有備用量：最大的洪災會用完每種器材的全部庫存。</translation>
    </message>
    <message>
        <source>Different floods empty different stockpiles, so these do not add up to the reserve, which is what the largest flood leaves of the whole stock: {units}.</source>
        <translation>不同的洪災會用完不同的儲備場，因此這些數字加總不等於備用量；備用量是最大的洪災過後全部庫存的剩餘：{units}。</translation>
    </message>
    <message>
        <source>Losing {stockpile} would hurt most: the chance of a shortage would be {chance}.</source>
        <translation>失去{stockpile}的影響最大：短缺機率將為 {chance}。</translation>
    </message>
    <message>
        <source>Losing {stockpile} would hurt most: a shortage in {chance} of floods, of {short} on average.</source>
        <translation>失去{stockpile}的影響最大：{chance} 的洪災會短缺，平均每場短缺 {short}。</translation>
    </message>
    <message>
        <source>Any one stockpile can be lost with no shortage. Losing {stockpile} would cost most: {cost} a flood.</source>
        <translation>失去任何一個儲備場都不會短缺。失去{stockpile}的成本最高：每場 {cost}。</translation>
    </message>
    <message>
        <source>Expected cost</source>
        <translation>期望成本</translation>
    </message>
    <message>
        <source>Best plan found</source>
        <translation>已找到的最佳方案</translation>
    </message>
    <message>
        <source>Least to most</source>
        <translation>最小至最大</translation>
    </message>
    <message>
        <source>Middle half of the floods</source>
        <translation>居中 50% 的洪災</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>第 95 百分位數</translation>
    </message>
    <message>
        <source>Mean {mean:,.0f}, 95th percentile {p95:,.0f}, from {least:,.0f} to {most:,.0f}</source>
        <translation>平均 {mean:,.0f}，第 95 百分位數 {p95:,.0f}，範圍 {least:,.0f} 至 {most:,.0f}</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>數量</translation>
    </message>
    <message>
        <source>Most used</source>
        <translation>最大用量</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>備用量</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>庫存</translation>
    </message>
    <message>
        <source>Time-space diagram</source>
        <translation>時空圖</translation>
    </message>
    <message>
        <source>Trips under way, up to the deadline. Drag to scroll.</source>
        <translation>期限前各時刻進行中的車次。拖曳可捲動。</translation>
    </message>
    <message>
        <source>Empty return</source>
        <translation>空車回程</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等候</translation>
    </message>
    <message>
        <source>Units left at a stockpile, or delivered to a site</source>
        <translation>儲備場的剩餘量，或搶險點的已送達量</translation>
    </message>
    <message>
        <source>Time since the start (h:mm)</source>
        <translation>經過時間（時:分）</translation>
    </message>
    <message>
        <source>Deadline {time}</source>
        <translation>期限 {time}</translation>
    </message>
    <message>
        <source>Truck timeline</source>
        <translation>卡車時間軸</translation>
    </message>
    <message>
        <source>Trips per truck. Drag to scroll.</source>
        <translation>每輛卡車的車次數。拖曳可捲動。</translation>
    </message>
    <message>
        <source>Show every trip</source>
        <translation>顯示所有車次</translation>
    </message>
    <message>
        <source>Next trip</source>
        <translation>下一車次</translation>
    </message>
    <message>
        <source>Previous trip</source>
        <translation>上一車次</translation>
    </message>
    <message>
        <source>Select no trip</source>
        <translation>取消選取車次</translation>
    </message>
    <message>
        <source>No trip matches the layer and the filters.</source>
        <translation>沒有符合圖層與篩選條件的車次。</translation>
    </message>
    <message>
        <source>No truck is sent.</source>
        <translation>未派出任何卡車。</translation>
    </message>
    <message>
        <source>Truck {truck} ({type})</source>
        <translation>卡車 {truck}（{type}）</translation>
    </message>
    <message>
        <source>{time}  starts loading at {place}</source>
        <translation>{time}  在 {place} 開始裝車</translation>
    </message>
    <message>
        <source>{time}  is unloaded at {place}</source>
        <translation>{time}  在 {place} 卸貨完成</translation>
    </message>
    <message>
        <source>{time}  is back at {place}</source>
        <translation>{time}  返抵 {place}</translation>
    </message>
    <message>
        <source>Mixed load</source>
        <translation>混載</translation>
    </message>
    <message>
        <source>A closure needs a scenario and a stockpile. Add those first.</source>
        <translation>道路封閉須指定情境與儲備場。請先新增這兩項。</translation>
    </message>
    <message>
        <source>A closure needs a scenario and a stockpile. To drop it, remove the row.</source>
        <translation>道路封閉須指定情境與儲備場。若不需要，請移除該列。</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>移除資料列</translation>
    </message>
    <message>
        <source>To add rows, type or paste in the last one.</source>
        <translation>在最後一列輸入或貼上，即可新增資料列。</translation>
    </message>
    <message>
        <source>Edit {table}</source>
        <translation>編輯{table}</translation>
    </message>
    <message>
        <source>equal</source>
        <translation>均等</translation>
    </message>
    <message>
        <source>Demand needs sites and materials. Add them on the Network page first.</source>
        <translation>輸入需求之前，須先有搶險點與器材。請先到「路網」頁新增。</translation>
    </message>
    <message>
        <source>every site</source>
        <translation>所有搶險點</translation>
    </message>
    <message>
        <source>A row needs a name. To drop the row, remove it.</source>
        <translation>每一列都須有名稱。若不需要該列，請將它移除。</translation>
    </message>
    <message>
        <source>Flood {number}</source>
        <translation>洪災 {number}</translation>
    </message>
    <message>
        <source>“{name}” has a row for every site. Type another name first.</source>
        <translation>「{name}」的每個搶險點都已有一列。請先輸入其他名稱。</translation>
    </message>
    <message>
        <source>“{name}” has a row for {site} already. Change that row, or choose another site.</source>
        <translation>「{name}」已有 {site} 的資料列。請修改該列，或改選其他搶險點。</translation>
    </message>
    <message>
        <source>A row of “{name}” has quantities but no site. Name the site.</source>
        <translation>「{name}」有一列填了數量，卻沒有搶險點。請指定搶險點。</translation>
    </message>
    <message>
        <source>Demand at each site</source>
        <translation>各搶險點的需求</translation>
    </message>
    <message>
        <source>Demand for {material} at each site</source>
        <translation>各搶險點的「{material}」需求</translation>
    </message>
    <message>
        <source>Units, when needed</source>
        <translation>有需求時的數量</translation>
    </message>
    <message>
        <source>Site, and share of floods</source>
        <translation>搶險點（受災比例）</translation>
    </message>
    <message>
        <source>How many synthetic floods to generate.</source>
        <translation>要產生多少場合成洪災。</translation>
    </message>
    <message>
        <source>Raises all demand by this share, to allow for a worsening climate.</source>
        <translation>將所有需求提高這個比例，以因應氣候變遷。</translation>
    </message>
    <message>
        <source>The same seed gives the same floods.</source>
        <translation>相同的亂數種子會產生相同的洪災。</translation>
    </message>
    <message>
        <source>Generate scenarios</source>
        <translation>產生情境</translation>
    </message>
    <message>
        <source>Use each past event as it was</source>
        <translation>直接採用歷史事件</translation>
    </message>
    <message>
        <source>Number of floods</source>
        <translation>洪災場數</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>需求成長</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>亂數種子</translation>
    </message>
    <message>
        <source>Import a history, or enter the average demand as one scenario.</source>
        <translation>請匯入歷史紀錄，或將平均需求輸入為一個情境。</translation>
    </message>
    <message>
        <source>The scenarios were replaced with {floods}. Undo brings the old ones back.</source>
        <translation>情境已改為 {floods}。按「復原」可還原原有的情境。</translation>
    </message>
    <message>
        <source>Generating scenarios</source>
        <translation>正在產生情境</translation>
    </message>
    <message>
        <source>How many are enough</source>
        <translation>多少情境才足夠</translation>
    </message>
    <message>
        <source>Import history…</source>
        <translation>匯入歷史紀錄…</translation>
    </message>
    <message>
        <source>There is no demand yet</source>
        <translation>尚無需求資料</translation>
    </message>
    <message>
        <source>Import a log of past floods, or first add sites and materials on the Network page.</source>
        <translation>請匯入歷年洪災紀錄，或先到「路網」頁新增搶險點與器材。</translation>
    </message>
    <message>
        <source>There are no floods to plan for yet.</source>
        <translation>尚無可供規劃的洪災。</translation>
    </message>
    <message>
        <source>The plan prepares for one scenario. Generate more to allow for floods that differ.</source>
        <translation>方案只考量一個情境。請產生更多情境，以涵蓋不同的洪災。</translation>
    </message>
    <message>
        <source>The plan prepares for {count:,} scenarios.</source>
        <translation>方案會考量 {count:,} 個情境。</translation>
    </message>
    <message>
        <source>With no scenarios, the plan prepares for the one past event as it was.</source>
        <translation>目前沒有情境，方案會直接以唯一的歷史事件為準。</translation>
    </message>
    <message>
        <source>With no scenarios, the plan prepares for the {count:,} past events as they were.</source>
        <translation>目前沒有情境，方案會直接以 {count:,} 個歷史事件為準。</translation>
    </message>
    <message>
        <source>Number of scenarios</source>
        <translation>情境數</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>規劃值</translation>
    </message>
    <message>
        <source>On fresh floods</source>
        <translation>新洪災評估值</translation>
    </message>
    <message>
        <source>95% confidence interval</source>
        <translation>95% 信賴區間</translation>
    </message>
    <message>
        <source>Stock placed elsewhere</source>
        <translation>配置不同的庫存</translation>
    </message>
    <message>
        <source>How many scenarios are enough?</source>
        <translation>多少個情境才足夠？</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>開始分析</translation>
    </message>
    <message>
        <source>The inputs have changed since this study, so it is out of date.</source>
        <translation>分析完成後輸入資料已有變更，因此結果已過時。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Planning on ever more scenarios…</source>
        <translation>正在逐步增加情境進行規劃…</translation>
    </message>
    <message>
        <source>Stop, in the status bar, keeps what is finished.</source>
        <translation>按狀態列的「停止」，會保留已完成的部分。</translation>
    </message>
    <message>
        <source>Studying scenarios</source>
        <translation>正在分析情境數</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>重新執行</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation>{name} 已存在。要取代它嗎？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>取代</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>假如…</translation>
    </message>
    <message>
        <source>What-if on one flood</source>
        <translation>單場洪災試算</translation>
    </message>
    <message>
        <source>The run was cancelled because its inputs changed.</source>
        <translation>輸入資料已變更，因此取消了這次運算。</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 活頁簿</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>JSON file</source>
        <translation>JSON 檔案</translation>
    </message>
    <message>
        <source>{project} orders</source>
        <translation>{project} 派車單</translation>
    </message>
    <message>
        <source>{project} plan</source>
        <translation>{project} 方案</translation>
    </message>
    <message>
        <source>{project} comparison</source>
        <translation>{project} 比較</translation>
    </message>
    <message>
        <source>MPS model</source>
        <translation>MPS 模型</translation>
    </message>
    <message>
        <source>floodplanner template</source>
        <translation>floodplanner 範本</translation>
    </message>
    <message>
        <source>{project} inputs</source>
        <translation>{project} 輸入資料</translation>
    </message>
    <message>
        <source>Changes to “{name}” were saved automatically at {time}.</source>
        <translation>「{name}」的變更已於 {time} 自動儲存。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>floodplanner did not close properly. Recover your unsaved work?</source>
        <translation>floodplanner 上次未正常關閉。要救回尚未儲存的內容嗎？</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>救回</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>捨棄</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>稍後再說</translation>
    </message>
    <message>
        <source>Your work was recovered. Save it to keep it.</source>
        <translation>已救回您的內容。請儲存，以免遺失。</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>正在救回</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work often. {reason}</source>
        <translation>自動儲存失敗，請經常手動儲存。{reason}</translation>
    </message>
    <message>
        <source>Your project is still open, and you can carry on or save it. The details were written to {path}, and were sent nowhere.</source>
        <translation>專案仍然開著，您可以繼續作業或儲存。詳細資訊已寫入 {path}，不會傳送到任何地方。</translation>
    </message>
    <message>
        <source>Something went wrong inside floodplanner.</source>
        <translation>floodplanner 發生內部錯誤。</translation>
    </message>
    <message>
        <source>Five-minute walk-through</source>
        <translation>五分鐘快速上手</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>名詞解釋</translation>
    </message>
    <message>
        <source>floodplanner help</source>
        <translation>floodplanner 說明</translation>
    </message>
    <message>
        <source>Plans flood-fighting stockpiles at the least expected cost, and schedules every truck.</source>
        <translation>以最低的期望成本規劃防汛器材的儲備，並排定每輛卡車的行程。</translation>
    </message>
    <message>
        <source>It follows the model of Yan, Lin and Ku (2022), Journal of Marine Science and Technology 30(2).</source>
        <translation>本程式依據 Yan、Lin 與 Ku（2022）發表於 Journal of Marine Science and Technology 30(2) 的模型。</translation>
    </message>
    <message>
        <source>MIT licence. It uses Qt {version} under the LGPL, and HiGHS. The Chinese text is model-translated.</source>
        <translation>採 MIT 授權。使用 Qt {version}（LGPL 授權）與 HiGHS。中文內容由語言模型翻譯。</translation>
    </message>
    <message>
        <source>It never uses the network. Settings, autosaved work and the error log are in {folder}.</source>
        <translation>本程式完全不使用網路。設定、自動儲存的內容與錯誤記錄位於 {folder}。</translation>
    </message>
    <message>
        <source>About floodplanner</source>
        <translation>關於 floodplanner</translation>
    </message>
    <message>
        <source>The plan is out of date: the inputs have changed.</source>
        <translation>輸入資料已變更，方案已過時。</translation>
    </message>
    <message>
        <source>There is no plan yet.</source>
        <translation>尚無方案。</translation>
    </message>
    <message>
        <source>Plan first, then export.</source>
        <translation>請先規劃，再匯出。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>規劃</translation>
    </message>
    <message>
        <source>That could not be done.</source>
        <translation>無法完成這項作業。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>檔案(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編輯(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>檢視(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>規劃(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>說明(&amp;H)</translation>
    </message>
    <message>
        <source>New empty project</source>
        <translation>新增空白專案</translation>
    </message>
    <message>
        <source>New from template</source>
        <translation>從範本新增</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開啟…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>開啟最近的檔案</translation>
    </message>
    <message>
        <source>Open a sample</source>
        <translation>開啟範例</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>匯入…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存新檔…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>匯出</translation>
    </message>
    <message>
        <source>Excel report…</source>
        <translation>Excel 報表…</translation>
    </message>
    <message>
        <source>PDF briefing…</source>
        <translation>PDF 簡報…</translation>
    </message>
    <message>
        <source>Plan as JSON…</source>
        <translation>方案（JSON）…</translation>
    </message>
    <message>
        <source>Comparison as JSON…</source>
        <translation>比較結果（JSON）…</translation>
    </message>
    <message>
        <source>Inputs as a workbook…</source>
        <translation>輸入資料（活頁簿）…</translation>
    </message>
    <message>
        <source>Network model as MPS…</source>
        <translation>網路模型（MPS）…</translation>
    </message>
    <message>
        <source>Blank Excel template…</source>
        <translation>空白 Excel 範本…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>結束</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>清除清單</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪下</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼上</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>依系統設定</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>外觀</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>淺色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Options and solver…</source>
        <translation>選項與求解器…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>復原</translation>
    </message>
    <message>
        <source>Undo: {change}</source>
        <translation>復原：{change}</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Redo: {change}</source>
        <translation>重做：{change}</translation>
    </message>
    <message>
        <source>Plan options</source>
        <translation>規劃選項</translation>
    </message>
    <message>
        <source>Plans for one flood only: the average of them all.</source>
        <translation>只針對一場洪災規劃，即所有洪災的平均。</translation>
    </message>
    <message>
        <source>The paper&apos;s method: it fixes one stockpile in each round. It may miss the best plan.</source>
        <translation>論文的方法：每回合固定一個儲備場，不一定能找到最佳方案。</translation>
    </message>
    <message>
        <source>The paper&apos;s full model, truck by truck. It is a cross-check for small cases.</source>
        <translation>論文的完整模型，逐車計算。供小型案例交叉驗證之用。</translation>
    </message>
    <message>
        <source>Most units to move</source>
        <translation>搬動數量上限</translation>
    </message>
    <message>
        <source>Time limit (seconds)</source>
        <translation>時間上限（秒）</translation>
    </message>
    <message>
        <source>Place it afresh</source>
        <translation>全部重新配置</translation>
    </message>
    <message>
        <source>Start from “{name}”</source>
        <translation>以「{name}」為起點</translation>
    </message>
    <message>
        <source>Score “{name}” as it stands</source>
        <translation>照原樣評估「{name}」</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>At the limit, or when you press Stop, the best plan so far is kept.</source>
        <translation>時間用完或按下「停止」時，會保留目前最好的方案。</translation>
    </message>
    <message>
        <source>What to plan</source>
        <translation>規劃內容</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>確定</translation>
    </message>
    <message>
        <source>This method always places the stock afresh.</source>
        <translation>這個方法一律全部重新配置。</translation>
    </message>
    <message>
        <source>Of the cheapest plans, takes the one that moves the fewest units, and lists the transfers.</source>
        <translation>在成本最低的方案中，選出搬動數量最少的一個，並列出調撥明細。</translation>
    </message>
    <message>
        <source>Leaves the stock where it is, and finds what the floods would cost.</source>
        <translation>庫存維持原位，計算各場洪災的成本。</translation>
    </message>
    <message>
        <source>Puts the stock wherever is best, regardless of where it is today.</source>
        <translation>不考慮目前的位置，將庫存放在最合適的地方。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>路網</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Stockpile plan</source>
        <translation>儲備方案</translation>
    </message>
    <message>
        <source>Dispatch</source>
        <translation>調度</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地圖</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Stochastic method</source>
        <translation>多情境法</translation>
    </message>
    <message>
        <source>Deterministic method</source>
        <translation>平均洪災法</translation>
    </message>
    <message>
        <source>Heuristic method</source>
        <translation>啟發式方法</translation>
    </message>
    <message>
        <source>Network method</source>
        <translation>網路法</translation>
    </message>
    <message>
        <source>Score “{name}”</source>
        <translation>評估「{name}」</translation>
    </message>
    <message>
        <source>From “{name}”</source>
        <translation>起點：「{name}」</translation>
    </message>
    <message>
        <source>Move at most {units}</source>
        <translation>最多搬動 {units}</translation>
    </message>
    <message>
        <source>Stop after {seconds} s</source>
        <translation>{seconds} 秒後停止</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在規劃</translation>
    </message>
    <message>
        <source>Finding what fewer moves would save</source>
        <translation>正在試算少搬一些能省多少</translation>
    </message>
    <message>
        <source>Some inputs must be put right before planning.</source>
        <translation>有些輸入資料必須先更正才能規劃。</translation>
    </message>
    <message>
        <source>No plan was made.</source>
        <translation>未產生方案。</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>要儲存對「{name}」的變更嗎？</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>不要儲存</translation>
    </message>
    <message>
        <source>They are lost if you don&apos;t.</source>
        <translation>若不儲存，變更將會遺失。</translation>
    </message>
    <message>
        <source>Opening the template</source>
        <translation>正在開啟範本</translation>
    </message>
    <message>
        <source>Projects and workbooks</source>
        <translation>專案與活頁簿</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>Opening {name}</source>
        <translation>正在開啟 {name}</translation>
    </message>
    <message>
        <source>floodplanner project</source>
        <translation>floodplanner 專案</translation>
    </message>
    <message>
        <source>{name} could not be opened.</source>
        <translation>無法開啟 {name}。</translation>
    </message>
    <message>
        <source>Import a table from it…</source>
        <translation>從中匯入表格…</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>頁面</translation>
    </message>
    <message>
        <source>Find where the stock should go (F5)</source>
        <translation>找出器材該存放在哪裡（F5）</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>選項…</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>規劃中…</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Automatic: Gurobi where its licence allows, else HiGHS</source>
        <translation>自動：授權容許時用 Gurobi，否則用 HiGHS</translation>
    </message>
    <message>
        <source>Gurobi version</source>
        <translation>Gurobi 版本</translation>
    </message>
    <message>
        <source>Size limit</source>
        <translation>規模上限</translation>
    </message>
    <message>
        <source>Licence expires</source>
        <translation>授權到期日</translation>
    </message>
    <message>
        <source>Your own Gurobi</source>
        <translation>自備的 Gurobi</translation>
    </message>
    <message>
        <source>Choose its folder…</source>
        <translation>選擇資料夾…</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>清除設定</translation>
    </message>
    <message>
        <source>The folder that holds gurobipy</source>
        <translation>gurobipy 所在的資料夾</translation>
    </message>
    <message>
        <source>Not set, from the next start</source>
        <translation>下次啟動起不再使用</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未設定</translation>
    </message>
    <message>
        <source>Looking for Gurobi…</source>
        <translation>正在尋找 Gurobi…</translation>
    </message>
    <message>
        <source>Gurobi was not found. HiGHS, which is built in, does all the planning.</source>
        <translation>找不到 Gurobi，所有規劃都由內建的 HiGHS 執行。</translation>
    </message>
    <message>
        <source>Gurobi&apos;s licence is missing or has expired. HiGHS, which is built in, does all the planning.</source>
        <translation>Gurobi 沒有授權或授權已到期，所有規劃都由內建的 HiGHS 執行。</translation>
    </message>
    <message>
        <source>Gurobi has its restricted licence, which is for evaluation only. Larger models go to HiGHS.</source>
        <translation>Gurobi 使用的是僅供評估的受限授權，較大的模型會交給 HiGHS。</translation>
    </message>
    <message>
        <source>Gurobi has a full licence.</source>
        <translation>Gurobi 具有完整授權。</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>{limit} variables, {limit} constraints</source>
        <translation>{limit} 個變數、{limit} 條限制式</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>無期限</translation>
    </message>
    <message>
        <source>Where should the stock go?</source>
        <translation>防汛器材該放在哪裡？</translation>
    </message>
    <message>
        <source>Begin with your own data</source>
        <translation>從自己的資料開始</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的檔案</translation>
    </message>
    <message>
        <source>Or try a sample</source>
        <translation>或試用範例</translation>
    </message>
    <message>
        <source>You can also drop a project, a workbook or a CSV file on this window.</source>
        <translation>也可以將專案、活頁簿或 CSV 檔案拖曳到這個視窗。</translation>
    </message>
    <message>
        <source>Files that you open or save are listed here.</source>
        <translation>開啟或儲存過的檔案會列在這裡。</translation>
    </message>
    <message>
        <source>Import from Excel</source>
        <translation>從 Excel 匯入</translation>
    </message>
    <message>
        <source>Your distance table and flood history, as they are.</source>
        <translation>直接沿用距離表與洪災紀錄。</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>開啟專案</translation>
    </message>
    <message>
        <source>A saved project, or a project workbook.</source>
        <translation>已儲存的專案，或專案活頁簿。</translation>
    </message>
    <message>
        <source>With the river office&apos;s materials and truck.</source>
        <translation>預先填入河川分署的器材與車種。</translation>
    </message>
    <message>
        <source>Type or paste everything here.</source>
        <translation>所有資料都在這裡輸入或貼上。</translation>
    </message>
    <message>
        <source>Blank workbook</source>
        <translation>空白活頁簿</translation>
    </message>
    <message>
        <source>Fill it in with Excel, then open it here.</source>
        <translation>用 Excel 填好後，再到這裡開啟。</translation>
    </message>
    <message>
        <source>Import into “{name}”, or into a new project?</source>
        <translation>要匯入「{name}」，還是匯入新專案？</translation>
    </message>
    <message>
        <source>This project</source>
        <translation>這個專案</translation>
    </message>
    <message>
        <source>A new project</source>
        <translation>新專案</translation>
    </message>
    <message>
        <source>Stop, and keep the best result so far (Shift+F5)</source>
        <translation>停止，並保留目前最好的結果（Shift+F5）</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>已儲存為 {path}</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>開啟檔案</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>正在停止</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Distances or travel times</source>
        <translation>距離或行車時間</translation>
    </message>
    <message>
        <source>History of past floods</source>
        <translation>洪災歷史紀錄</translation>
    </message>
    <message>
        <source>Current stock</source>
        <translation>現有庫存</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>公里</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>公尺</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>英里</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分鐘</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小時</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>年、月、日</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>日、月、年</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>月、日、年</translation>
    </message>
    <message>
        <source>No header</source>
        <translation>沒有標題列</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>句點：1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>逗號：1.234,5</translation>
    </message>
    <message>
        <source>The file holds</source>
        <translation>檔案內容</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>標題列</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>單位</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>日期順序</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小數點符號</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>編碼</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>Choose another file…</source>
        <translation>選擇其他檔案…</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>問題與附註</translation>
    </message>
    <message>
        <source>Still needed before planning</source>
        <translation>規劃前仍需補齊</translation>
    </message>
    <message>
        <source>Import, then another file…</source>
        <translation>匯入後繼續下一個檔案…</translation>
    </message>
    <message>
        <source>Tables ({patterns})</source>
        <translation>表格 ({patterns})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有檔案 (*)</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <translation>正在讀取 {name}…</translation>
    </message>
    <message>
        <source>import of {name}</source>
        <translation>匯入 {name}</translation>
    </message>
    <message>
        <source>Imported {name}.</source>
        <translation>已匯入 {name}。</translation>
    </message>
    <message>
        <source>Choose a file, or drop it here</source>
        <translation>選擇檔案，或將檔案拖曳到這裡</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>選擇檔案…</translation>
    </message>
    <message>
        <source>This file cannot be read</source>
        <translation>無法讀取這個檔案</translation>
    </message>
    <message>
        <source>Ready to import: {summary}</source>
        <translation>可以匯入：{summary}</translation>
    </message>
    <message>
        <source>Problems to settle: {count}. Correct the choices here, or correct the file and read it again.</source>
        <translation>有 {count} 項問題待處理。請在這裡調整選項，或更正檔案後重新讀取。</translation>
    </message>
    <message>
        <source>Read it again</source>
        <translation>重新讀取</translation>
    </message>
    <message>
        <source>Unknown names</source>
        <translation>不明的名稱</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>檔案中的名稱</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>讀作</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>請選擇…</translation>
    </message>
    <message>
        <source>{name} (nearest)</source>
        <translation>{name}（最相近）</translation>
    </message>
    <message>
        <source>Add to {table}</source>
        <translation>新增至「{table}」</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>略過</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>預覽</translation>
    </message>
    <message>
        <source>What column {letter} holds</source>
        <translation>{letter} 欄的內容</translation>
    </message>
    <message>
        <source>Units: {name}</source>
        <translation>數量：{name}</translation>
    </message>
    <message>
        <source>Distance: {name}</source>
        <translation>距離：{name}</translation>
    </message>
    <message>
        <source>Time: {name}</source>
        <translation>時間：{name}</translation>
    </message>
    <message>
        <source>Add stockpiles and materials first.</source>
        <translation>請先新增儲備場與器材。</translation>
    </message>
    <message>
        <source>Add an allocation</source>
        <translation>新增配置</translation>
    </message>
    <message>
        <source>Add stockpiles and sites first, or import a distance table, which creates them.</source>
        <translation>請先新增儲備場與搶險點，或匯入距離表以自動建立。</translation>
    </message>
    <message>
        <source>Begin by importing your distance table, or type the stockpiles and sites here.</source>
        <translation>請先匯入距離表，或在這裡輸入儲備場與搶險點。</translation>
    </message>
    <message>
        <source>1 problem must be put right before you can plan.</source>
        <translation>有 1 項問題必須先更正才能規劃。</translation>
    </message>
    <message>
        <source>{count} problems must be put right before you can plan.</source>
        <translation>有 {count} 項問題必須先更正才能規劃。</translation>
    </message>
    <message>
        <source>The inputs are complete, with {floods}. Press Plan to find where the stock should go.</source>
        <translation>輸入資料已齊全，共 {floods}。按「規劃」即可找出器材該存放在哪裡。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Problems and warnings ({count})</source>
        <translation>問題與警告（{count}）</translation>
    </message>
    <message>
        <source>Problems and warnings (the first {shown} of {count})</source>
        <translation>問題與警告（共 {count} 項，顯示前 {shown} 項）</translation>
    </message>
    <message>
        <source>Add a stockpile</source>
        <translation>新增儲備場</translation>
    </message>
    <message>
        <source>Add a site</source>
        <translation>新增搶險點</translation>
    </message>
    <message>
        <source>Add a material</source>
        <translation>新增器材</translation>
    </message>
    <message>
        <source>Add a truck type</source>
        <translation>新增車種</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>must be met</source>
        <translation>必須滿足</translation>
    </message>
    <message>
        <source>Capacity:
{material}</source>
        <translation>容量：
{material}</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>說明</translation>
    </message>
    <message>
        <source>A name cannot be blank. To delete the row, press Remove.</source>
        <translation>名稱不可留空。若要刪除該列，請按「移除」。</translation>
    </message>
    <message>
        <source>“{name}” is already in use. Choose another name.</source>
        <translation>名稱「{name}」已存在。請改用其他名稱。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Km by road from each stockpile (down) to each site (across). Type x where there is no road.</source>
        <translation>各儲備場（列）到各搶險點（欄）的道路里程（公里）。沒有道路請輸入 x。</translation>
    </message>
    <message>
        <source>Minutes of driving, one way. Figures in brackets come from distance and speed: type over any.</source>
        <translation>單程行車的分鐘數。括號內的數值是依距離與車速推算的，可直接輸入新值取代。</translation>
    </message>
    <message>
        <source>Remove {names}</source>
        <translation>移除 {names}</translation>
    </message>
    <message>
        <source>Removed {names} from every table.</source>
        <translation>已從所有表格移除 {names}。</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>封閉</translation>
    </message>
    <message>
        <source>Closed roads</source>
        <translation>封閉的道路</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>交通中斷</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>重新比較</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>並列比較</translation>
    </message>
    <message>
        <source>The value of information</source>
        <translation>資訊的價值</translation>
    </message>
    <message>
        <source>Try an allocation</source>
        <translation>試算配置</translation>
    </message>
    <message>
        <source>What a perfect forecast is worth (EVPI), and what planning for all floods is (VSS)</source>
        <translation>完全準確的預報值多少（EVPI），以及針對所有洪災規劃值多少（VSS）</translation>
    </message>
    <message>
        <source>There is nothing to compare yet.</source>
        <translation>尚無可比較的內容。</translation>
    </message>
    <message>
        <source>Enter the network and the floods first.</source>
        <translation>請先輸入路網與洪災資料。</translation>
    </message>
    <message>
        <source>Go to Network</source>
        <translation>前往「路網」</translation>
    </message>
    <message>
        <source>Is the plan better than what you do now?</source>
        <translation>這個方案比現行做法好嗎？</translation>
    </message>
    <message>
        <source>Today&apos;s stock, your other allocations and three planning methods are tried on every flood.</source>
        <translation>將現有庫存、您的其他配置與三種規劃方法，放到每一場洪災試算。</translation>
    </message>
    <message>
        <source>Your allocations and three planning methods are tried on every flood. To see today&apos;s stock among them, enter it on the Network page as the allocation “{name}”.</source>
        <translation>將您的配置與三種規劃方法，放到每一場洪災試算。若要一併比較現有庫存，請到「路網」頁將它輸入為配置「{name}」。</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>比較中…</translation>
    </message>
    <message>
        <source>There is no comparison yet.</source>
        <translation>尚無比較結果。</translation>
    </message>
    <message>
        <source>The inputs have changed since this comparison was made, so it is out of date.</source>
        <translation>比較完成後輸入資料已有變更，因此結果已過時。</translation>
    </message>
    <message>
        <source>The run was stopped early, so some figures may be missing.</source>
        <translation>運算提前停止，部分數值可能從缺。</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在比較</translation>
    </message>
    <message>
        <source>Spread of cost over the floods</source>
        <translation>各場洪災的成本分布</translation>
    </message>
    <message>
        <source>Cost of one flood</source>
        <translation>單場洪災的成本</translation>
    </message>
    <message>
        <source>Show the trucks, or one material with the stock left</source>
        <translation>顯示卡車，或顯示單一器材及其剩餘庫存</translation>
    </message>
    <message>
        <source>Show only the trips from one stockpile</source>
        <translation>只顯示從某個儲備場出發的車次</translation>
    </message>
    <message>
        <source>Show only the trips to one site</source>
        <translation>只顯示前往某個搶險點的車次</translation>
    </message>
    <message>
        <source>Show only the trips of one truck</source>
        <translation>只顯示某輛卡車的車次</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>車次</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>路線</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>圖層</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>篩選</translation>
    </message>
    <message>
        <source>All stockpiles</source>
        <translation>所有儲備場</translation>
    </message>
    <message>
        <source>All sites</source>
        <translation>所有搶險點</translation>
    </message>
    <message>
        <source>All trucks</source>
        <translation>所有卡車</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起點</translation>
    </message>
    <message>
        <source>To</source>
        <translation>迄點</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>載運內容</translation>
    </message>
    <message>
        <source>Return to</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Truck type</source>
        <translation>車種</translation>
    </message>
    <message>
        <source>Showing {shown} of {trips}. Select one to light up that truck&apos;s whole day.</source>
        <translation>共 {trips}，顯示 {shown} 筆。選取其中一筆，可標示該車整天的行程。</translation>
    </message>
    <message>
        <source>Plan to see every truck&apos;s day, in every flood.</source>
        <translation>規劃後即可查看每場洪災中每輛卡車的行程。</translation>
    </message>
    <message>
        <source>The flood to show</source>
        <translation>要顯示的洪災</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>典型</translation>
    </message>
    <message>
        <source>The flood in the middle: half of the floods cost less, and half more</source>
        <translation>居中的洪災：一半的洪災成本較低，另一半較高</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>洪災</translation>
    </message>
    <message>
        <source>All floods</source>
        <translation>所有洪災</translation>
    </message>
    <message>
        <source>In “{flood}”, no truck is sent.</source>
        <translation>「{flood}」未派出任何卡車。</translation>
    </message>
    <message>
        <source>“{flood}” takes {trips} by {trucks}, costs {cost}, and is done after {time}.</source>
        <translation>「{flood}」由 {trucks}執行 {trips}，成本 {cost}，{time}後完成。</translation>
    </message>
    <message>
        <source>The stockpile plan</source>
        <translation>儲備方案</translation>
    </message>
    <message>
        <source>Working out the dispatch</source>
        <translation>正在安排調度</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>成本最低</translation>
    </message>
    <message>
        <source>The least cost that meets the deadline</source>
        <translation>在期限內完成的最低成本</translation>
    </message>
    <message>
        <source>Soonest</source>
        <translation>最快完成</translation>
    </message>
    <message>
        <source>The earliest finish, even if it costs more</source>
        <translation>盡早完成，即使成本較高</translation>
    </message>
    <message>
        <source>Contractor&apos;s view</source>
        <translation>承包商觀點</translation>
    </message>
    <message>
        <source>The dispatch that earns the contractor the most</source>
        <translation>讓承包商利潤最高的調度</translation>
    </message>
    <message>
        <source>Fill in the demand and closed roads of a known flood</source>
        <translation>帶入某場已知洪災的需求與封閉道路</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Load a known flood…</source>
        <translation>載入已知的洪災…</translation>
    </message>
    <message>
        <source>There is no stock to send. Enter today&apos;s on the Network page as the allocation “{name}”, or plan.</source>
        <translation>沒有可調度的庫存。請到「路網」頁將現有庫存輸入為配置「{name}」，或先進行規劃。</translation>
    </message>
    <message>
        <source>Tick each closed road, or a stockpile that is cut off.</source>
        <translation>請勾選封閉的道路，或對外交通中斷的儲備場。</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Keep as an allocation</source>
        <translation>存為配置</translation>
    </message>
    <message>
        <source>Name of the allocation (“{name}” stands for today&apos;s stock):</source>
        <translation>配置名稱（「{name}」代表現有庫存）：</translation>
    </message>
    <message>
        <source>There is already an allocation named “{name}”. Replace it?</source>
        <translation>已有名為「{name}」的配置。要取代它嗎？</translation>
    </message>
    <message>
        <source>Keep an allocation</source>
        <translation>儲存配置</translation>
    </message>
    <message>
        <source>Kept as “{name}”. It is on the Network page, under Allocations.</source>
        <translation>已存為「{name}」，可在「路網」頁的「配置」中找到。</translation>
    </message>
    <message>
        <source>The materials to show</source>
        <translation>要顯示的器材</translation>
    </message>
    <message>
        <source>Click a place to light its lanes. Zoom in for more names.</source>
        <translation>按一下地點可標示其路線。放大可顯示更多名稱。</translation>
    </message>
    <message>
        <source>There is nothing to map yet.</source>
        <translation>地圖上尚無可顯示的內容。</translation>
    </message>
    <message>
        <source>Add stockpiles and sites first.</source>
        <translation>請先新增儲備場與搶險點。</translation>
    </message>
    <message>
        <source>Average of all floods</source>
        <translation>所有洪災的平均</translation>
    </message>
    <message>
        <source>All, by weight</source>
        <translation>全部（依重量）</translation>
    </message>
    <message>
        <source>Plan to see which stockpile serves which site.</source>
        <translation>規劃後即可查看各搶險點由哪個儲備場供應。</translation>
    </message>
    <message>
        <source>Flow ({unit})</source>
        <translation>運量（{unit}）</translation>
    </message>
    <message>
        <source>None of this is carried anywhere.</source>
        <translation>所選項目沒有任何運送。</translation>
    </message>
    <message>
        <source>The busiest lane is {stockpile} to {site}, with {share} of all that is carried.</source>
        <translation>運量最大的路線是 {stockpile} 到 {site}，占總運量的 {share}。</translation>
    </message>
    <message>
        <source>units</source>
        <translation>單位</translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation>公噸</translation>
    </message>
    <message>
        <source>The status bar shows the progress. Stop keeps the best plan so far.</source>
        <translation>進度顯示在狀態列。按「停止」會保留目前最好的方案。</translation>
    </message>
    <message>
        <source>Dispatch orders</source>
        <translation>派車單</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Excel…</source>
        <translation>Excel…</translation>
    </message>
    <message>
        <source>There is no network to respond with yet.</source>
        <translation>尚無可供應變的路網。</translation>
    </message>
    <message>
        <source>Enter the stockpiles, sites, materials and trucks first.</source>
        <translation>請先輸入儲備場、搶險點、器材與卡車。</translation>
    </message>
    <message>
        <source>Loading lists</source>
        <translation>裝車清單</translation>
    </message>
    <message>
        <source>Keep as allocation…</source>
        <translation>存為配置…</translation>
    </message>
    <message>
        <source>Shortfalls</source>
        <translation>需求缺口</translation>
    </message>
    <message>
        <source>Stock left</source>
        <translation>剩餘庫存</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部顯示</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>開始試算</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>試算中…</translation>
    </message>
    <message>
        <source>What if a stockpile is cut off? Would more storage pay?</source>
        <translation>儲備場交通中斷會如何？擴充容量划算嗎？</translation>
    </message>
    <message>
        <source>Each stockpile is tried in turn, so this takes longer than planning. Stop keeps what is done.</source>
        <translation>每個儲備場都要逐一試算，因此比規劃費時。按「停止」會保留已完成的部分。</translation>
    </message>
    <message>
        <source>Not every stockpile has been tried.</source>
        <translation>尚有儲備場未試算。</translation>
    </message>
    <message>
        <source>Trying each stockpile</source>
        <translation>正在逐一試算儲備場</translation>
    </message>
    <message>
        <source>Add this allocation to the project under a name, to compare it or to respond from it</source>
        <translation>為這個配置命名並加入專案，以便比較或用於應變</translation>
    </message>
    <message>
        <source>Transfers</source>
        <translation>調撥</translation>
    </message>
    <message>
        <source>Is the stock enough?</source>
        <translation>庫存夠嗎？</translation>
    </message>
    <message>
        <source>Resilience and storage</source>
        <translation>韌性與容量</translation>
    </message>
    <message>
        <source>Heuristic rounds</source>
        <translation>啟發式各回合</translation>
    </message>
    <message>
        <source>The time limit must be a number of seconds, 0 or more.</source>
        <translation>時間上限必須是 0 以上的秒數。</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>規劃配置</translation>
    </message>
    <message>
        <source>Your allocation</source>
        <translation>您的配置</translation>
    </message>
    <message>
        <source>Trying your allocation on every flood</source>
        <translation>正在以每一場洪災試算您的配置</translation>
    </message>
    <message>
        <source>{stockpile} has room for only {room:,} of {material}.</source>
        <translation>{stockpile} 的「{material}」容量只有 {room:,}。</translation>
    </message>
    <message>
        <source>{material}: {placed:,} placed, {available:,} available.</source>
        <translation>{material}：已配置 {placed:,}，可用量 {available:,}。</translation>
    </message>
    <message>
        <source>The allocation to start from</source>
        <translation>作為起點的配置</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>起始配置</translation>
    </message>
    <message>
        <source>Empty stockpiles</source>
        <translation>全部清空</translation>
    </message>
    <message>
        <source>Work out its cost</source>
        <translation>計算成本</translation>
    </message>
    <message>
        <source>Change a figure, and its cost is worked out.</source>
        <translation>修改任一數值，就會重新計算成本。</translation>
    </message>
    <message>
        <source>It serves every flood.</source>
        <translation>能應付每一場洪災。</translation>
    </message>
    <message>
        <source>A better dispatch may cost less, but not under {bound}.</source>
        <translation>更好的調度可能讓成本更低，但不會低於 {bound}。</translation>
    </message>
    <message>
        <source>My allocation</source>
        <translation>我的配置</translation>
    </message>
    <message>
        <source>It costs the same as “{name}”.</source>
        <translation>成本與「{name}」相同。</translation>
    </message>
    <message>
        <source>It costs {amount} more than “{name}”.</source>
        <translation>成本比「{name}」高 {amount}。</translation>
    </message>
    <message>
        <source>It costs {amount} less than “{name}”.</source>
        <translation>成本比「{name}」低 {amount}。</translation>
    </message>
    <message>
        <source>The inputs have changed since this plan was made, so it is out of date.</source>
        <translation>方案完成後輸入資料已有變更，因此方案已過時。</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>重新規劃</translation>
    </message>
    <message>
        <source>This cell cannot be changed, and the pasted text differs from it.</source>
        <translation>這個儲存格不能修改，而貼上的文字與其內容不同。</translation>
    </message>
    <message>
        <source>Nothing was changed. A block of {rows} × {columns} cells does not fit here.</source>
        <translation>未做任何變更。這裡放不下 {rows} × {columns} 的儲存格範圍。</translation>
    </message>
    <message>
        <source>Nothing was changed. Row {row}, column {column}: {fault}</source>
        <translation>未做任何變更。列 {row}、欄 {column}：{fault}</translation>
    </message>
    <message>
        <source>Copy whole table</source>
        <translation>複製整個表格</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存新檔</translation>
    </message>
    <message>
        <source>Your data was read from this file, and floodplanner never writes over such a file.</source>
        <translation>您的資料是從這個檔案讀入的，floodplanner 不會覆寫這類檔案。</translation>
    </message>
    <message>
        <source>{name} is still being written. Try again in a moment.</source>
        <translation>{name} 仍在寫入中。請稍後再試。</translation>
    </message>
    <message>
        <source>Writing {name}</source>
        <translation>正在寫入 {name}</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>以其他名稱儲存…</translation>
    </message>
    <message>
        <source>The comparison was stopped before it had any figure; allow it more time.</source>
        <translation>比較尚未得出任何數值就已停止，請給它更多時間。</translation>
    </message>
    <message>
        <source>Finding the best allocation</source>
        <translation>正在尋找最佳配置</translation>
    </message>
    <message>
        <source>Solving each flood alone</source>
        <translation>正在個別求解每場洪災</translation>
    </message>
    <message>
        <source>Planning for the average flood</source>
        <translation>正在針對平均洪災規劃</translation>
    </message>
    <message>
        <source>Scoring {name}</source>
        <translation>正在評估「{name}」</translation>
    </message>
    <message>
        <source>Running the paper&apos;s heuristic</source>
        <translation>正在執行論文的啟發式方法</translation>
    </message>
    <message>
        <source>There is no allocation named {name}. Add it to the Allocations table.</source>
        <translation>沒有名為「{name}」的配置。請在「配置」表中新增。</translation>
    </message>
    <message>
        <source>There is no allocation named {name}. Choose one of: {known}.</source>
        <translation>沒有名為「{name}」的配置。請從下列擇一：{known}。</translation>
    </message>
    <message>
        <source>Checking the plan</source>
        <translation>正在檢核方案</translation>
    </message>
    <message>
        <source>The plan failed its final check, so it is not shown. This is a fault in floodplanner: {fault}</source>
        <translation>方案未通過最後檢核，因此不予顯示。這是 floodplanner 本身的錯誤：{fault}</translation>
    </message>
    <message>
        <source>It is proven that not all the demand can be met.</source>
        <translation>已證明無法滿足全部需求。</translation>
    </message>
    <message>
        <source>The search ended before it found a plan that meets all the demand; allow it more time.</source>
        <translation>搜尋結束前未能找到滿足全部需求的方案，請給它更多時間。</translation>
    </message>
    <message>
        <source>Scheduling the trucks</source>
        <translation>正在排定卡車行程</translation>
    </message>
    <message>
        <source>Working on the hardest floods</source>
        <translation>正在處理最棘手的洪災</translation>
    </message>
    <message>
        <source>Placing the stock</source>
        <translation>正在配置庫存</translation>
    </message>
    <message>
        <source>Moving as little as possible</source>
        <translation>正在盡量減少搬動</translation>
    </message>
    <message>
        <source>Fixing {stockpile}</source>
        <translation>正在固定 {stockpile}</translation>
    </message>
    <message>
        <source>Solving a network of {variables:,} variables and about {constraints:,} constraints</source>
        <translation>正在求解有 {variables:,} 個變數、約 {constraints:,} 條限制式的網路模型</translation>
    </message>
    <message>
        <source>The network model would have {variables:,} variables, and its limit is {limit:,}. Use the stochastic method, which finds the same optimum.</source>
        <translation>網路模型將有 {variables:,} 個變數，超過上限 {limit:,}。請改用多情境法，它會得到相同的最佳解。</translation>
    </message>
    <message>
        <source>There is no goal {name}. Choose cheapest, soonest or contractor.</source>
        <translation>沒有「{name}」這個目標。請選擇 cheapest、soonest 或 contractor。</translation>
    </message>
    <message>
        <source>Looking for the soonest finish</source>
        <translation>正在尋找最快完成的調度</translation>
    </message>
    <message>
        <source>Trying the loss of each stockpile</source>
        <translation>正在試算各儲備場無法使用的影響</translation>
    </message>
    <message>
        <source>Trying more storage at each stockpile</source>
        <translation>正在試算各儲備場擴充容量的效益</translation>
    </message>
    <message>
        <source>Synthetic {number}</source>
        <translation>合成 {number}</translation>
    </message>
    <message>
        <source>There is no history. Import or enter past floods first.</source>
        <translation>沒有歷史紀錄。請先匯入或輸入歷年洪災。</translation>
    </message>
    <message>
        <source>The number of scenarios must be from 1 to {most:,}.</source>
        <translation>情境數必須介於 1 與 {most:,} 之間。</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translation>亂數種子必須是 0 以上的數字。</translation>
    </message>
    <message>
        <source>The growth factor must be from {least:g} to {most:g}. For 20% more demand, give 1.2.</source>
        <translation>成長倍數必須介於 {least:g} 與 {most:g} 之間。若要增加 20% 的需求，請輸入 1.2。</translation>
    </message>
    <message>
        <source>There is no demand to draw on. Import a history, or enter one average scenario.</source>
        <translation>沒有可作為依據的需求。請匯入歷史紀錄，或輸入一個平均情境。</translation>
    </message>
    <message>
        <source>Synthetic floods are drawn around the one past event.</source>
        <translation>合成洪災以唯一的歷史事件為中心產生。</translation>
    </message>
    <message>
        <source>Synthetic floods are drawn from the {count:,} past events.</source>
        <translation>合成洪災依據 {count:,} 個歷史事件產生。</translation>
    </message>
    <message>
        <source>With no history, synthetic floods are drawn around the one scenario, taken as the average demand.</source>
        <translation>因為沒有歷史紀錄，合成洪災會把唯一的情境當作平均需求來產生。</translation>
    </message>
    <message>
        <source>With no history, synthetic floods are drawn from the {count:,} scenarios.</source>
        <translation>因為沒有歷史紀錄，合成洪災會依據 {count:,} 個情境產生。</translation>
    </message>
    <message>
        <source>The history is too short to trust: it has one event. Add more; {enough} or more are advised.</source>
        <translation>歷史紀錄只有一個事件，不足以採信。請再補充，建議至少 {enough} 個。</translation>
    </message>
    <message>
        <source>The history is too short to trust: it has {events} events, and {enough} or more are advised. Synthetic floods cannot add what it has not seen.</source>
        <translation>歷史紀錄只有 {events} 個事件，不足以採信，建議至少 {enough} 個。合成洪災無法補上紀錄中不曾出現的狀況。</translation>
    </message>
    <message>
        <source>The history has no demand at {sites}, so floods drawn from it have none there.</source>
        <translation>歷史紀錄中 {sites} 沒有需求，因此據以產生的洪災在該處也沒有需求。</translation>
    </message>
    <message>
        <source>The closures belonged to the scenarios that were replaced. Enter them again for the new ones.</source>
        <translation>原有的道路封閉屬於已被取代的情境。請為新的情境重新輸入。</translation>
    </message>
    <message>
        <source>Scoring {name} on fresh floods</source>
        <translation>正在以新洪災評估「{name}」</translation>
    </message>
    <message>
        <source>Trying a set of {count:,}</source>
        <translation>正在試算 {count:,} 個情境</translation>
    </message>
    <message>
        <source>There is no method {name}. Choose stochastic, deterministic, heuristic or network.</source>
        <translation>沒有「{name}」這個方法。請選擇 stochastic、deterministic、heuristic 或 network。</translation>
    </message>
    <message>
        <source>An allocation can be scored or started from, but not both. Leave one out.</source>
        <translation>「評估配置」與「以配置為起點」只能擇一。請拿掉其中一項。</translation>
    </message>
    <message>
        <source>The heuristic chooses its own allocation. To score one, use the stochastic method.</source>
        <translation>啟發式方法會自行選擇配置。若要評估配置，請使用多情境法。</translation>
    </message>
    <message>
        <source>Only the stochastic and deterministic methods can start from an allocation.</source>
        <translation>只有多情境法與平均洪災法能以既有配置為起點。</translation>
    </message>
    <message>
        <source>A cap on moves needs an allocation to start from. Name one, or leave the cap out.</source>
        <translation>設定搬動上限時，須有作為起點的配置。請指定配置，或取消上限。</translation>
    </message>
    <message>
        <source>The cap on moves must be a whole number, 0 or more.</source>
        <translation>搬動上限必須是 0 以上的整數。</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假設條件</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Dispatch orders: {name}</source>
        <translation>派車單：{name}</translation>
    </message>
    <message>
        <source>Stockpile plan: {name}</source>
        <translation>儲備方案：{name}</translation>
    </message>
    <message>
        <source>Prepared with floodplanner on {time}</source>
        <translation>{time} 以 floodplanner 製作</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Costs were still changing at {largest} scenarios. Try more.</source>
        <translation>到 {largest} 個情境時，成本仍在變動。請再增加情境數。</translation>
    </message>
    <message>
        <source>Every allocation is scored on the same {count} synthetic floods, which no plan has seen. Extra cost and stock elsewhere compare it with the plan for the most scenarios. The intervals take the record as true: the shorter it is, the less certain the real costs.</source>
        <translation>每個配置都以同一批 {count} 場合成洪災評估，這些洪災未曾用於任何規劃。「增加的成本」與「配置差異」是與情境數最多的方案相比。信賴區間假設歷史紀錄能代表實況：紀錄越短，實際成本越不確定。</translation>
    </message>
    <message>
        <source>Current practice</source>
        <translation>現行做法</translation>
    </message>
    <message>
        <source>Risks</source>
        <translation>風險</translation>
    </message>
    <message>
        <source>This plans on ever more synthetic floods, up to the number above, and scores each plan and each named allocation on fresh floods that none of them has seen. A large project may take some minutes.</source>
        <translation>這會逐步增加合成洪災的場數（最多到上方的數字）來規劃，再用規劃時未用過的新洪災，評估每個方案與每個具名配置。大型專案可能需要幾分鐘。</translation>
    </message>
    <message>
        <source>Order sheets</source>
        <translation>各車派車單</translation>
    </message>
    <message>
        <source>Stock at each stockpile, in units</source>
        <translation>各儲備場的庫存（單位數）</translation>
    </message>
    <message>
        <source>At the other stockpiles: {units}</source>
        <translation>其他儲備場：{units}</translation>
    </message>
    <message>
        <source>No stock</source>
        <translation>無庫存</translation>
    </message>
    <message>
        <source>Cost of a flood</source>
        <translation>單場洪災的成本</translation>
    </message>
    <message>
        <source>How much a flood may cost</source>
        <translation>一場洪災可能的成本</translation>
    </message>
    <message>
        <source>Chance of costing more</source>
        <translation>成本超過此值的機率</translation>
    </message>
    <message>
        <source>{title}, continued</source>
        <translation>{title}（續）</translation>
    </message>
    <message>
        <source>The printer did not take the job. Check it, or save a PDF instead.</source>
        <translation>印表機未接受列印工作。請檢查印表機，或改存為 PDF。</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>第 {number} 頁，共 {count} 頁</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>建議</translation>
    </message>
    <message>
        <source>The {shown} largest of {count}. The Excel report lists them all.</source>
        <translation>共 {count} 筆，僅列出最大的 {shown} 筆。完整內容請見 Excel 報表。</translation>
    </message>
    <message>
        <source>Times count from the start of the operation.</source>
        <translation>時間自作業開始起算。</translation>
    </message>
    <message>
        <source>Too few plans were made to tell how many scenarios are enough.</source>
        <translation>完成的方案太少，無法判斷多少個情境才足夠。</translation>
    </message>
    <message>
        <source>{count} scenarios are enough: from there on, costs stay within {tolerance} of the plan for {largest}.</source>
        <translation>{count} 個情境就足夠：再增加情境，成本與 {largest} 個情境的方案相差都在 {tolerance} 以內。</translation>
    </message>
    <message>
        <source>± (95%)</source>
        <translation>±（95%）</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>增加的成本</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>無法應付</translation>
    </message>
    <message>
        <source>Stock elsewhere</source>
        <translation>配置差異</translation>
    </message>
    <message>
        <source>How many scenarios are enough</source>
        <translation>多少個情境才足夠</translation>
    </message>
    <message>
        <source>Plan for {floods}</source>
        <translation>{floods}的方案</translation>
    </message>
    <message>
        <source>The study was stopped early.</source>
        <translation>分析已提前停止。</translation>
    </message>
    <message>
        <source>Costs on fresh floods count only those that every allocation served: {floods}.</source>
        <translation>新洪災的成本只計入所有配置都能應付的部分，共 {floods}。</translation>
    </message>
    <message>
        <source>Some plans leave demand unmet, so their planned cost is too low.</source>
        <translation>部分方案未滿足全部需求，因此其規劃成本偏低。</translation>
    </message>
    <message>
        <source>Some plans are not proven optimal.</source>
        <translation>部分方案尚未證明為最佳解。</translation>
    </message>
    <message>
        <source>Roads with a travel time of their own</source>
        <translation>行車時間取自地圖或自行輸入的路線</translation>
    </message>
    <message>
        <source>Must be met</source>
        <translation>必須滿足</translation>
    </message>
    <message>
        <source>Weights, volumes and costs are for one unit.</source>
        <translation>重量、體積與成本均以每單位計。</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Per flood</source>
        <translation>每場洪災</translation>
    </message>
    <message>
        <source>Expected cost if each flood were known beforehand</source>
        <translation>每場洪災都能預知時的期望成本</translation>
    </message>
    <message>
        <source>Expected cost of the plan for the average flood</source>
        <translation>針對平均洪災所訂方案的期望成本</translation>
    </message>
    <message>
        <source>HN - WS: what a perfect forecast is worth</source>
        <translation>HN - WS：完全準確預報的價值</translation>
    </message>
    <message>
        <source>EEV - HN: what planning for all floods is worth</source>
        <translation>EEV - HN：針對所有洪災規劃的價值</translation>
    </message>
    <message>
        <source>The forecast&apos;s worth, as a share</source>
        <translation>預報的價值（比例）</translation>
    </message>
    <message>
        <source>Allocations compared</source>
        <translation>配置比較</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>無資料</translation>
    </message>
    <message>
        <source>Demand not met</source>
        <translation>未滿足需求</translation>
    </message>
    <message>
        <source>Last delivery (h:mm)</source>
        <translation>最後送達（時:分）</translation>
    </message>
    <message>
        <source>Units short</source>
        <translation>短缺數量</translation>
    </message>
    <message>
        <source>What each flood costs under this plan. The expected cost weighs each by its probability.</source>
        <translation>本方案在各場洪災的成本。期望成本是依各場機率加權的結果。</translation>
    </message>
    <message>
        <source>Cost per scenario</source>
        <translation>各情境成本</translation>
    </message>
    <message>
        <source>Movements</source>
        <translation>運送明細</translation>
    </message>
    <message>
        <source>Trips and units on each road that is used.</source>
        <translation>每條使用到的道路上的車次與數量。</translation>
    </message>
    <message>
        <source>A trip runs from the start of loading to the end of unloading. Loads are in units.</source>
        <translation>一個車次自開始裝車起，至卸貨完成止。載運量以單位數計。</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>車次</translation>
    </message>
    <message>
        <source>Load at</source>
        <translation>裝車地點</translation>
    </message>
    <message>
        <source>Deliver to</source>
        <translation>送達地點</translation>
    </message>
    <message>
        <source>Then drive to</source>
        <translation>之後前往</translation>
    </message>
    <message>
        <source>Start (h:mm)</source>
        <translation>開始（時:分）</translation>
    </message>
    <message>
        <source>Loading list for {stockpile}</source>
        <translation>{stockpile} 裝車清單</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Revenue: what the authority pays</source>
        <translation>收入：機關支付的金額</translation>
    </message>
    <message>
        <source>Cost of the trucks</source>
        <translation>卡車成本</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>利潤</translation>
    </message>
    <message>
        <source>What the authority pays under its own cheapest dispatch</source>
        <translation>機關採自己的最低成本調度時支付的金額</translation>
    </message>
    <message>
        <source>The contractor&apos;s view</source>
        <translation>承包商觀點</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>金額</translation>
    </message>
    <message>
        <source>Finish (h:mm)</source>
        <translation>完成（時:分）</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>Typical flood</source>
        <translation>典型洪災</translation>
    </message>
    <message>
        <source>Chance of a shortage</source>
        <translation>短缺機率</translation>
    </message>
    <message>
        <source>Trucks needed</source>
        <translation>所需卡車</translation>
    </message>
    <message>
        <source>“{text}” has the same date as another event. If they are one flood, give them one name.</source>
        <translation>「{text}」與另一個事件的日期相同。若是同一場洪災，請使用相同的名稱。</translation>
    </message>
    <message>
        <source>A date with no day or no month was taken as the first of its month or year: {text}.</source>
        <translation>缺少日或月的日期，已視為當月或當年的第一天：{text}。</translation>
    </message>
    <message>
        <source>Set the fleet to {trucks}</source>
        <translation>將車隊規模設為 {trucks}</translation>
    </message>
    <message>
        <source>Plan for {trucks}</source>
        <translation>以 {trucks}規劃</translation>
    </message>
    <message>
        <source>{stockpile} (cut off)</source>
        <translation>{stockpile}（交通中斷）</translation>
    </message>
    <message>
        <source>Edit your allocation</source>
        <translation>編輯您的配置</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>資料</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>汛期整備</translation>
    </message>
    <message>
        <source>{name} has been saved by another window or person since you opened it.</source>
        <translation>您開啟 {name} 之後，其他視窗或其他人又儲存過這個檔案。</translation>
    </message>
    <message>
        <source>Keep both leaves their file as it is, and saves your work beside it as {name}.</source>
        <translation>選擇「兩份都保留」，對方的檔案維持不變，您的內容則在同一資料夾另存為 {name}。</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>兩份都保留</translation>
    </message>
    <message>
        <source>Replace theirs</source>
        <translation>覆寫對方的檔案</translation>
    </message>
    <message>
        <source>Trucks to use</source>
        <translation>可用車輛數</translation>
    </message>
    <message>
        <source>How many of these may be used. Blank: the Fleet on the Network page.</source>
        <translation>此車種可用的車輛數。留白則採用「路網」頁的車輛數。</translation>
    </message>
    <message>
        <source>The stock to start from</source>
        <translation>試算所用的庫存</translation>
    </message>
    <message>
        <source>Demand (units)</source>
        <translation>需求（單位數）</translation>
    </message>
    <message>
        <source>Type the units, or paste them from Excel.</source>
        <translation>請輸入數量，或從 Excel 貼上。</translation>
    </message>
    <message>
        <source>Back to Dispatch</source>
        <translation>回到調度</translation>
    </message>
    <message>
        <source>Something has changed since this was worked out, so it is out of date.</source>
        <translation>試算之後資料已有變更，因此結果已過時。</translation>
    </message>
    <message>
        <source>Work it out again</source>
        <translation>重新試算</translation>
    </message>
    <message>
        <source>What if this flood came? Load or type one, to see what it would take and cost.</source>
        <translation>如果這場洪災來了會如何？載入或輸入一場洪災，試算所需車次與成本。</translation>
    </message>
    <message>
        <source>Try with {trucks}</source>
        <translation>改用 {trucks}試算</translation>
    </message>
    <message>
        <source>This dispatch uses {trucks}, but the stockpile plan contracts for {count}.</source>
        <translation>這份調度用了 {trucks}，但儲備方案的契約只有 {count} 輛。</translation>
    </message>
    <message>
        <source>This dispatch uses {trucks}, to finish early. Fewer would meet the deadline.</source>
        <translation>這份調度為了提早完成而用了 {trucks}；車少一些也能趕上期限。</translation>
    </message>
    <message>
        <source>This result is out of date. Export it all the same?</source>
        <translation>這份結果已過時，仍要匯出嗎？</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>假設方案</translation>
    </message>
    <message>
        <source>Edit the what-if</source>
        <translation>編輯試算</translation>
    </message>
    <message>
        <source>Load a flood or enter its demand first.</source>
        <translation>請先載入一場洪災，或輸入需求。</translation>
    </message>
    <message>
        <source>{path} was cut off. Check that its disk has room, and print again.</source>
        <translation>{path} 不完整。請確認磁碟還有空間，再列印一次。</translation>
    </message>
    <message>
        <source>The PDF could not be drawn. Close other programs to free some memory, and try again.</source>
        <translation>無法繪製 PDF。請關閉其他程式以釋出記憶體，再試一次。</translation>
    </message>
    <message>
        <source>The print job was cut off, so some of its {count} pages are missing. Print again, or save a PDF.</source>
        <translation>列印工作中斷，{count} 頁中有部分未印出。請重新列印，或改存為 PDF。</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Cure</source>
        <translation>對策</translation>
    </message>
    <message>
        <source>Shortages</source>
        <translation>短缺</translation>
    </message>
    <message>
        <source>Stockpile lost</source>
        <translation>無法使用的儲備場</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>增減</translation>
    </message>
    <message>
        <source>This allocation with one stockpile cut off in every flood. The cost can fall when less is delivered.</source>
        <translation>本配置在每場洪災都有一個儲備場交通中斷時的結果。送達量減少時，成本可能反而下降。</translation>
    </message>
    <message>
        <source>Resilience</source>
        <translation>韌性</translation>
    </message>
    <message>
        <source>Extra storage needed</source>
        <translation>需增加的容量</translation>
    </message>
    <message>
        <source>What planning afresh would save, per flood on average, if one stockpile had no storage limits.</source>
        <translation>假設某個儲備場沒有容量限制並重新規劃，平均每場洪災可節省的金額。</translation>
    </message>
    <message>
        <source>Value of more storage</source>
        <translation>擴充容量的價值</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>已證明</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>目前最佳</translation>
    </message>
    <message>
        <source>Units to keep at each stockpile.</source>
        <translation>各儲備場應存放的數量。</translation>
    </message>
    <message>
        <source>Units at each stockpile after the last trip.</source>
        <translation>最後一個車次結束後，各儲備場的剩餘數量。</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>The way from “{start}” to this plan.</source>
        <translation>從「{start}」調整為本方案的步驟。</translation>
    </message>
    <message>
        <source>The best plan found within each number of moves. A move is one unit leaving its stockpile.</source>
        <translation>各搬動上限內找到的最佳方案。每有一單位離開原儲備場，即算一次搬動。</translation>
    </message>
    <message>
        <source>Floods covered</source>
        <translation>可滿足的洪災</translation>
    </message>
    <message>
        <source>Needed for 90%</source>
        <translation>滿足 90% 所需</translation>
    </message>
    <message>
        <source>Needed for 95%</source>
        <translation>滿足 95% 所需</translation>
    </message>
    <message>
        <source>Needed for all</source>
        <translation>全部滿足所需</translation>
    </message>
    <message>
        <source>Total stock against each flood&apos;s total demand, in units, with roads and trucks left aside.</source>
        <translation>總庫存與各場洪災總需求的比較，以單位數計，不考慮道路與卡車。</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>回合</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>變異係數</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Give either places or a point on the road, and not both.</source>
        <translation>請指定地點或道路上的一點，兩者擇一。</translation>
    </message>
    <message>
        <source>There is a site called {site} already. Give this one another name.</source>
        <translation>已有名為{site}的搶險點。請另取名稱。</translation>
    </message>
    <message>
        <source>{point} is outside the road map: no road is within {km} km. Check the coordinates.</source>
        <translation>{point} 在道路地圖範圍之外：{km} 公里內沒有道路。請檢查坐標。</translation>
    </message>
    <message>
        <source>This stretch is closed already.</source>
        <translation>此路段已經封閉。</translation>
    </message>
    <message>
        <source>This opens nothing. Give a point on a stretch that is closed.</source>
        <translation>這筆紀錄沒有開放任何道路。請指定已封閉路段上的一點。</translation>
    </message>
    <message>
        <source>{site} is {metres} m from the nearest road that a truck can reach. Check the coordinates.</source>
        <translation>{site}距卡車可到達的最近道路 {metres} 公尺。請檢查坐標。</translation>
    </message>
    <message>
        <source>No open road leads from any stockpile to {site}.</source>
        <translation>所有儲備場都沒有可通行的道路通往{site}。</translation>
    </message>
    <message>
        <source>These stockpiles have no coordinates, so they cannot serve it: {names}.</source>
        <translation>下列儲備場沒有坐標，因此無法供應此處：{names}。</translation>
    </message>
    <message>
        <source>These places have no coordinates, so their lanes get no detour: {names}.</source>
        <translation>下列地點沒有坐標，其路線不會改道：{names}。</translation>
    </message>
    <message>
        <source>breach</source>
        <translation>新增破堤點</translation>
    </message>
    <message>
        <source>Of a new breach, or of a point on the road that closes or opens. In degrees, or as TWD97 metres.</source>
        <translation>新破堤點的位置，或封閉、開放路段上的一點。可用經緯度或 TWD97 坐標。</translation>
    </message>
    <message>
        <source>Never used</source>
        <translation>從未動用</translation>
    </message>
    <message>
        <source>An allocation shows here once it has been tried on every flood.</source>
        <translation>配置在每一場洪災試算過後，就會顯示於此。</translation>
    </message>
    <message>
        <source>Cost of what is delivered</source>
        <translation>已送達部分的成本</translation>
    </message>
    <message>
        <source>The plan prepares for {count:,} scenarios, of which {generated:,} were generated from {events}.</source>
        <translation>方案針對 {count:,} 個情境規劃，其中 {generated:,} 個由 {events}產生。</translation>
    </message>
    <message>
        <source>The plan prepares for {count:,} scenarios, generated from {events}.</source>
        <translation>方案針對 {count:,} 個情境規劃，這些情境由 {events}產生。</translation>
    </message>
    <message>
        <source>% of a material</source>
        <translation>占單一器材的百分比</translation>
    </message>
    <message>
        <source>Costliest</source>
        <translation>成本最高</translation>
    </message>
    <message>
        <source>Largest shortage</source>
        <translation>短缺最多</translation>
    </message>
    <message>
        <source>{reason} Press Ctrl+S to save.</source>
        <translation>{reason}請按 Ctrl+S 儲存。</translation>
    </message>
    <message>
        <source>More inputs</source>
        <translation>更多輸入項目</translation>
    </message>
    <message>
        <source>Minimum stock, distances between stockpiles, and the weight on the worst floods</source>
        <translation>最低存量、儲備場之間的距離，以及最嚴重洪災的權重</translation>
    </message>
    <message>
        <source>Distances from a map…</source>
        <translation>由地圖計算距離…</translation>
    </message>
    <message>
        <source>not for sale</source>
        <translation>無法採購</translation>
    </message>
    <message>
        <source>as the project</source>
        <translation>同專案</translation>
    </message>
    <message>
        <source>Km from each stockpile (down) to each other (across). Figures in brackets are estimates.</source>
        <translation>從各儲備場（列）到其他儲備場（欄）的公里數。括號內為估計值。</translation>
    </message>
    <message>
        <source>Trying the plan on other floods</source>
        <translation>正在以其他洪災試算方案</translation>
    </message>
    <message>
        <source>Setting the plan against today&apos;s stock</source>
        <translation>正在比較方案與現況</translation>
    </message>
    <message>
        <source>Distances from a road map</source>
        <translation>由道路地圖計算距離</translation>
    </message>
    <message>
        <source>Fill the distances</source>
        <translation>填入距離</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>說明</translation>
    </message>
    <message>
        <source>What happens to your own figures</source>
        <translation>如何處理您原有的數值</translation>
    </message>
    <message>
        <source>Replace my figures with the map&apos;s</source>
        <translation>以地圖數值取代我的數值</translation>
    </message>
    <message>
        <source>Keep mine where the difference is large</source>
        <translation>差異較大者保留我的數值</translation>
    </message>
    <message>
        <source>Keep all of mine, and fill only the blanks</source>
        <translation>全部保留我的數值，只填空白</translation>
    </message>
    <message>
        <source>Choose an extract…</source>
        <translation>選擇圖資檔…</translation>
    </message>
    <message>
        <source>OpenStreetMap extracts</source>
        <translation>OpenStreetMap 圖資檔</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有檔案</translation>
    </message>
    <message>
        <source>Choose an OpenStreetMap extract that covers your stockpiles and sites.</source>
        <translation>請選擇涵蓋各儲備場與搶險點的 OpenStreetMap 圖資檔。</translation>
    </message>
    <message>
        <source>Download one before the season, such as taiwan-latest.osm.pbf from Geofabrik.</source>
        <translation>請在汛期前先下載，例如 Geofabrik 的 taiwan-latest.osm.pbf。</translation>
    </message>
    <message>
        <source>Roads from {name}</source>
        <translation>道路取自 {name}</translation>
    </message>
    <message>
        <source>Measuring. A whole country takes some minutes to read.</source>
        <translation>正在量測。讀取全國的圖資需要數分鐘。</translation>
    </message>
    <message>
        <source>Measuring the roads</source>
        <translation>正在量測道路</translation>
    </message>
    <message>
        <source>Nothing was measured, and the project is as it was.</source>
        <translation>未能量測，專案維持原狀。</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>路徑</translation>
    </message>
    <message>
        <source>Fastest route</source>
        <translation>最快路徑</translation>
    </message>
    <message>
        <source>Shortest route</source>
        <translation>最短路徑</translation>
    </message>
    <message>
        <source>Laden weight (t)</source>
        <translation>總重（公噸）</translation>
    </message>
    <message>
        <source>The heaviest truck with its load, as on weight-limit signs. At first an estimate from Trucks.</source>
        <translation>最重卡車連同載貨的總重，與限重標誌的意義相同。預設值依卡車資料表估算。</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>車高（公尺）</translation>
    </message>
    <message>
        <source>Keep the closed stretches ({count})</source>
        <translation>維持封閉路段（{count}）</translation>
    </message>
    <message>
        <source>Most used is the most that any one flood takes from that stockpile. Different floods empty different ones.</source>
        <translation>最大用量是任何一場洪災從該儲備場取用的最大數量。不同的洪災會用完不同的儲備場。</translation>
    </message>
    <message>
        <source>No transfers</source>
        <translation>不調撥</translation>
    </message>
    <message>
        <source>The log is empty, so there is no night to close.</source>
        <translation>日誌是空的，沒有可結案的防汛夜。</translation>
    </message>
    <message>
        <source>Give the flood a name that the history does not have yet.</source>
        <translation>請為這場洪災取一個歷史紀錄中還沒有的名稱。</translation>
    </message>
    <message>
        <source>None: this plan delivers nothing.</source>
        <translation>不需要：本方案沒有任何運送。</translation>
    </message>
    <message>
        <source>Is our stock enough?</source>
        <translation>庫存夠不夠？</translation>
    </message>
    <message>
        <source>What do we buy, and for how much?</source>
        <translation>要採購什麼？需要多少經費？</translation>
    </message>
    <message>
        <source>What do we move, and does it pay?</source>
        <translation>要調撥什麼？划不划算？</translation>
    </message>
    <message>
        <source>Which yards do we keep?</source>
        <translation>要保留哪些儲備場？</translation>
    </message>
    <message>
        <source>How many trucks do we contract for?</source>
        <translation>要簽約多少輛卡車？</translation>
    </message>
    <message>
        <source>What would less money, or more, change?</source>
        <translation>預算減少或增加，會有什麼差別？</translation>
    </message>
    <message>
        <source>How sure is this?</source>
        <translation>這些數字有多可靠？</translation>
    </message>
    <message>
        <source>Not as it stands: “{name}” runs short in {share} of floods.</source>
        <translation>目前不夠：「{name}」在 {share} 的洪災中會短缺。</translation>
    </message>
    <message>
        <source>As it stands, yes: “{name}” serves every flood in full.</source>
        <translation>目前足夠：「{name}」能完全滿足每一場洪災。</translation>
    </message>
    <message>
        <source>This plan runs short in {share}.</source>
        <translation>採用本方案後，短缺機率為 {share}。</translation>
    </message>
    <message>
        <source>This plan serves them all.</source>
        <translation>採用本方案後，每一場洪災都能完全滿足。</translation>
    </message>
    <message>
        <source>With the purchases, {share} of floods still run short.</source>
        <translation>採購之後，仍有 {share} 的洪災會短缺。</translation>
    </message>
    <message>
        <source>With the purchases, every flood is served in full.</source>
        <translation>採購之後，每一場洪災都能完全滿足。</translation>
    </message>
    <message>
        <source>No: {share} of floods run short.</source>
        <translation>不夠：{share} 的洪災會短缺。</translation>
    </message>
    <message>
        <source>Yes: every flood is served in full.</source>
        <translation>足夠：每一場洪災都能完全滿足。</translation>
    </message>
    <message>
        <source>The totals are large enough, so buying more is not the cure.</source>
        <translation>總量其實足夠，因此再採購並不能解決。</translation>
    </message>
    <message>
        <source>{units}, for {cost}</source>
        <translation>{units}，計 {cost}</translation>
    </message>
    <message>
        <source>Nothing: there is enough of every material for every flood.</source>
        <translation>不需採購：每種器材都足以因應每一場洪災。</translation>
    </message>
    <message>
        <source>Stock for every flood would take another {units}.</source>
        <translation>若要足以因應每一場洪災，還需要 {units}。</translation>
    </message>
    <message>
        <source>To have enough for every flood, buy {units}.</source>
        <translation>若要足以因應每一場洪災，請採購 {units}。</translation>
    </message>
    <message>
        <source>For each material to last in 95% of floods, buy {units}.</source>
        <translation>若要每種器材都足以因應 95% 的洪災，請採購 {units}。</translation>
    </message>
    <message>
        <source>Enter purchase costs to see the price.</source>
        <translation>填入採購單價即可看到金額。</translation>
    </message>
    <message>
        <source>Nothing: the plan starts with no stock.</source>
        <translation>不需調撥：本方案從沒有庫存開始。</translation>
    </message>
    <message>
        <source>Nothing: “{name}” is scored as it stands.</source>
        <translation>不調撥：「{name}」依原樣評估。</translation>
    </message>
    <message>
        <source>This plan places the stock as if moving it were free. Enter today&apos;s stock to see what that would cost.</source>
        <translation>本方案配置器材時未計搬運成本。請輸入現況庫存，即可看到搬運所需的費用。</translation>
    </message>
    <message>
        <source>This plan has no budget. To try budgets, enter today&apos;s stock and prices, and plan an investment.</source>
        <translation>本方案不涉及預算。若要試算預算，請輸入現況庫存與單價，再規劃投資。</translation>
    </message>
    <message>
        <source>This plan has no budget. To weigh purchases and moves against one, plan an investment.</source>
        <translation>本方案不涉及預算。若要在預算內權衡採購與調撥，請規劃投資。</translation>
    </message>
    <message>
        <source>On them a flood costs {range} on average.</source>
        <translation>在這些洪災下，平均每場成本為 {range}。</translation>
    </message>
    <message>
        <source>On other floods the chance is {range}.</source>
        <translation>換成其他洪災，短缺機率為 {range}。</translation>
    </message>
    <message>
        <source>On other floods the largest need is {range}.</source>
        <translation>換成其他洪災，最大需求為 {range}。</translation>
    </message>
    <message>
        <source>Other floods call for {range} trucks.</source>
        <translation>換成其他洪災，需要 {range} 輛。</translation>
    </message>
    <message>
        <source>On other floods the saving is {range}.</source>
        <translation>換成其他洪災，每場可省 {range}。</translation>
    </message>
    <message>
        <source>Other floods call for buying {range}.</source>
        <translation>換成其他洪災，應採購 {range}。</translation>
    </message>
    <message>
        <source>On other floods the choice differs for {names}.</source>
        <translation>換成其他洪災，{names}的取捨會不同。</translation>
    </message>
    <message>
        <source>Spending for the period</source>
        <translation>期間支出</translation>
    </message>
    <message>
        <source>What money buys in cover</source>
        <translation>支出與可滿足的洪災</translation>
    </message>
    <message>
        <source>Floods served in full</source>
        <translation>可完全滿足的洪災</translation>
    </message>
    <message>
        <source>What money saves in floods</source>
        <translation>支出與每場洪災成本</translation>
    </message>
    <message>
        <source>Cost per flood</source>
        <translation>每場洪災成本</translation>
    </message>
    <message>
        <source>{length} km</source>
        <translation>{length} 公里</translation>
    </message>
    <message>
        <source>{length} m</source>
        <translation>{length} 公尺</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© OpenStreetMap 貢獻者</translation>
    </message>
    <message>
        <source>Late, in whole or in part: {requests}.</source>
        <translation>全部或部分逾期：{requests}。</translation>
    </message>
    <message>
        <source>Logged</source>
        <translation>登錄時間</translation>
    </message>
    <message>
        <source>Requested</source>
        <translation>需求量</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>已送達</translation>
    </message>
    <message>
        <source>Of which late</source>
        <translation>其中逾期</translation>
    </message>
    <message>
        <source>Last load</source>
        <translation>最後一車</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Departed</source>
        <translation>出車</translation>
    </message>
    <message>
        <source>At the project&apos;s prices: handling, transport, and the truck&apos;s km loaded and to the stockpile. Only a load that was delivered is costed.</source>
        <translation>依專案單價計算：裝卸費、運費，以及卡車載貨與空車前往儲備場的里程。僅計算已送達的車次。</translation>
    </message>
    <message>
        <source>Delivered (t)</source>
        <translation>已送達（噸）</translation>
    </message>
    <message>
        <source>Deliveries only. The cost includes calling the truck out.</source>
        <translation>僅計已送達的車次。成本含出車費。</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>There is no trip to make.</source>
        <translation>沒有需要執行的車次。</translation>
    </message>
    <message>
        <source>Situation report</source>
        <translation>狀況報告</translation>
    </message>
    <message>
        <source>Report of the night</source>
        <translation>防汛夜報告</translation>
    </message>
    <message>
        <source>Drivers still to be told: {vehicles}.</source>
        <translation>尚待通知的駕駛：{vehicles}。</translation>
    </message>
    <message>
        <source>Order slips</source>
        <translation>派車單</translation>
    </message>
    <message>
        <source>{paper}: {name}</source>
        <translation>{paper}：{name}</translation>
    </message>
    <message>
        <source>As at {time}</source>
        <translation>截至 {time}</translation>
    </message>
    <message>
        <source>State</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Stock now (and after the orders)</source>
        <translation>目前庫存（括號內為派車完成後）</translation>
    </message>
    <message>
        <source>Calls to make</source>
        <translation>待通知事項</translation>
    </message>
    <message>
        <source>What to say</source>
        <translation>通知內容</translation>
    </message>
    <message>
        <source>Received by</source>
        <translation>簽收人</translation>
    </message>
    <message>
        <source>Order slip for {vehicle} ({type})</source>
        <translation>派車單：{vehicle}（{type}）</translation>
    </message>
    <message>
        <source>Driver: {driver}</source>
        <translation>駕駛：{driver}</translation>
    </message>
    <message>
        <source>Driver&apos;s signature</source>
        <translation>駕駛簽名</translation>
    </message>
    <message>
        <source>still open</source>
        <translation>尚未出齊</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>運送中</translation>
    </message>
    <message>
        <source>late</source>
        <translation>預計逾期</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>無法補足</translation>
    </message>
    <message>
        <source>done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>stranded</source>
        <translation>受困途中</translation>
    </message>
    <message>
        <source>written off</source>
        <translation>已註銷</translation>
    </message>
    <message>
        <source>Every request is done.</source>
        <translation>所有需求都已完成。</translation>
    </message>
    <message>
        <source>There is no request yet.</source>
        <translation>目前還沒有需求。</translation>
    </message>
    <message>
        <source>{requests} will be late, by up to {delay}. The last load is in at {finish}.</source>
        <translation>{requests} 將逾期，最多 {delay}。最後一車於 {finish} 送達。</translation>
    </message>
    <message>
        <source>Every open request will be met in time. The last load is in at {finish}.</source>
        <translation>所有未完成的需求都能如期送達。最後一車於 {finish} 送達。</translation>
    </message>
    <message>
        <source>{request} at {site} will not get {load}: {reason}.</source>
        <translation>{site} 的 {request} 將缺少 {load}：{reason}。</translation>
    </message>
    <message>
        <source>{request} at {site} is due at {due}, but {load} will be late; the last at {finish}, by {delay}.</source>
        <translation>{site} 的 {request} 期限為 {due}，但 {load} 將逾期；最後一車 {finish} 送達，晚 {delay}。</translation>
    </message>
    <message>
        <source>no vehicle is in service</source>
        <translation>沒有可出勤的車輛</translation>
    </message>
    <message>
        <source>no open road leads there</source>
        <translation>沒有可通行的道路</translation>
    </message>
    <message>
        <source>the stock runs out</source>
        <translation>庫存不足</translation>
    </message>
    <message>
        <source>no open road leads there from the stock that is left</source>
        <translation>尚有庫存的儲備場沒有道路可到達</translation>
    </message>
    <message>
        <source>no vehicle was found that can fetch it</source>
        <translation>找不到能前往載運的車輛</translation>
    </message>
    <message>
        <source>Borrow {load}, brought to {stockpile} now</source>
        <translation>借調 {load}，立即運至 {stockpile}</translation>
    </message>
    <message>
        <source>Reopen {road}</source>
        <translation>搶通 {road}</translation>
    </message>
    <message>
        <source>{step}: what cannot be sent falls from {before} t to {after} t.</source>
        <translation>{step}：無法供應的器材由 {before} 噸降為 {after} 噸。</translation>
    </message>
    <message>
        <source>{step}: everything can then be sent.</source>
        <translation>{step}：即可全數供應。</translation>
    </message>
    <message>
        <source>the road from {stockpile} to {site}</source>
        <translation>{stockpile} 至 {site} 的道路</translation>
    </message>
    <message>
        <source>the roads of {place}</source>
        <translation>{place} 的聯外道路</translation>
    </message>
    <message>
        <source>{start} load {load} at {stockpile}, to {site} by {finish}</source>
        <translation>{start} 在 {stockpile} 裝載 {load}，{finish} 前於 {site} 卸完</translation>
    </message>
    <message>
        <source>No more trips. Cancelled: {old}.</source>
        <translation>沒有後續車次。取消：{old}。</translation>
    </message>
    <message>
        <source>Next: {new}.</source>
        <translation>下一趟：{new}。</translation>
    </message>
    <message>
        <source>Next: {new}. This replaces: {old}.</source>
        <translation>下一趟：{new}。取代原指令：{old}。</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>停止出勤</translation>
    </message>
    <message>
        <source>Out of service, with {load} aboard</source>
        <translation>停止出勤，車上載有 {load}</translation>
    </message>
    <message>
        <source>To {site} with {load}, expected {time}</source>
        <translation>載運 {load} 前往 {site}，預計 {time} 卸完</translation>
    </message>
    <message>
        <source>Unloaded at {site}, {time}</source>
        <translation>{time} 於 {site} 卸貨完成</translation>
    </message>
    <message>
        <source>{state}; {delay} overdue</source>
        <translation>{state}；已逾時 {delay}</translation>
    </message>
    <message>
        <source>due {time}</source>
        <translation>期限 {time}</translation>
    </message>
    <message>
        <source>DRILL: {text}</source>
        <translation>【演練】{text}</translation>
    </message>
    <message>
        <source>Issue {number} of {time}</source>
        <translation>第 {number} 版，{time} 發布</translation>
    </message>
    <message>
        <source>Issue {number}, proposed {time}: NOT YET ISSUED</source>
        <translation>第 {number} 版草案（{time}）：尚未發布</translation>
    </message>
    <message>
        <source>First deliver the load aboard to {site}.</source>
        <translation>先將車上器材送到 {site}。</translation>
    </message>
    <message>
        <source>Trip {number}: {order}</source>
        <translation>第 {number} 趟：{order}</translation>
    </message>
    <message>
        <source>After that: {trips}, to be confirmed.</source>
        <translation>之後還有 {trips}，另行確認。</translation>
    </message>
    <message>
        <source>No further trip. Stand by.</source>
        <translation>之後沒有車次，請待命。</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>承辦人</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>單位主管</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>機關首長</translation>
    </message>
    <message>
        <source>Proof and method</source>
        <translation>證明與方法</translation>
    </message>
    <message>
        <source>The bill</source>
        <translation>經費明細</translation>
    </message>
    <message>
        <source>Squares are sized by stock, circles by demand, and routes by the tonnes carried in an average flood.</source>
        <translation>方形大小代表庫存，圓形大小代表需求，路徑粗細代表平均一場洪災的運送公噸數。</translation>
    </message>
    <message>
        <source>A cross marks a closed stretch.</source>
        <translation>叉號表示封閉路段。</translation>
    </message>
    <message>
        <source>Lanes measured: {count}, by the shortest route for a truck of {weight} t laden and {height} m high.</source>
        <translation>已量測 {count} 條路線，採總重 {weight} 公噸、車高 {height} 公尺卡車的最短路徑。</translation>
    </message>
    <message>
        <source>Lanes measured: {count}, by the fastest route for a truck of {weight} t laden and {height} m high.</source>
        <translation>已量測 {count} 條路線，採總重 {weight} 公噸、車高 {height} 公尺卡車的最快路徑。</translation>
    </message>
    <message>
        <source>The place furthest from its road is {place}, at {metres} m. That last piece is not counted.</source>
        <translation>離道路最遠的地點是{place}，相距 {metres} 公尺；這最後一段不計入距離。</translation>
    </message>
    <message>
        <source>Closed: {road}, {metres} m from {point}.</source>
        <translation>已封閉：{road}，距 {point} {metres} 公尺。</translation>
    </message>
    <message>
        <source>Turn bans, narrow bends, limits by the hour, traffic and flooding are not modelled.</source>
        <translation>未考量禁止轉彎、狹窄彎道、時段管制、車流與積淹水。</translation>
    </message>
    <message>
        <source>These places have no coordinates, so their figures stay as they are: {names}.</source>
        <translation>下列地點沒有坐標，其數值維持不變：{names}。</translation>
    </message>
    <message>
        <source>{place} is {metres} m from the nearest road that a truck can reach. Check its coordinates, and that the extract covers it.</source>
        <translation>{place}距卡車可到達的最近道路 {metres} 公尺。請檢查其坐標，並確認圖資檔涵蓋該處。</translation>
    </message>
    <message>
        <source>a road with no name</source>
        <translation>無名道路</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>地點</translation>
    </message>
    <message>
        <source>Nearest road</source>
        <translation>最近道路</translation>
    </message>
    <message>
        <source>Away (m)</source>
        <translation>相距（公尺）</translation>
    </message>
    <message>
        <source>Places and their roads</source>
        <translation>各地點與所接道路</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>資料表</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>您的數值</translation>
    </message>
    <message>
        <source>From the map</source>
        <translation>地圖數值</translation>
    </message>
    <message>
        <source>Figures that differ by more than {share}, and by more than {km} km or {minutes} min. x means no road.</source>
        <translation>相差超過 {share}，且超過 {km} 公里或 {minutes} 分鐘的數值。x 表示無路可通。</translation>
    </message>
    <message>
        <source>Large differences</source>
        <translation>差異較大者</translation>
    </message>
    <message>
        <source>No road for this truck leads to or from {names}, so x was written. Look for a weight or height limit, a ford, a ferry or a closure.</source>
        <translation>此卡車無路可進出{names}，因此填入 x。請查看是否有限重、限高、過水路面、渡船或道路封閉。</translation>
    </message>
    <message>
        <source>These have no road for this truck, so x was written: {names}.</source>
        <translation>下列路線沒有此卡車可通行的道路，因此填入 x：{names}。</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>已撤銷</translation>
    </message>
    <message>
        <source>Each round fixes the stockpile whose stock varies least across the floods (coefficient of variation). A fixing that leaves a flood impossible to serve is undone.</source>
        <translation>每回合固定在各場洪災間庫存變動最小（依變異係數）的儲備場。若固定後有洪災無法應付，則撤銷該次固定。</translation>
    </message>
    <message>
        <source>“{name}” cannot serve {floods}: {names}.</source>
        <translation>「{name}」有 {floods}無法應付：{names}。</translation>
    </message>
    <message>
        <source>VSS depends on the tie-break. Many allocations can be optimal for the average flood; floodplanner takes one that also suits larger floods, and another could do much worse.</source>
        <translation>VSS 取決於成本相同時如何取捨。對平均洪災而言，最佳配置可能有很多個；floodplanner 選的是也適合較大洪災的一個，換成其他配置則可能差很多。</translation>
    </message>
    <message>
        <source>Where an optimum is not proven, the figure is a range that the true value lies in.</source>
        <translation>未證明為最佳解的數值以範圍表示，真正的值落在該範圍內。</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours} 小時 {minutes} 分鐘</translation>
    </message>
    <message>
        <source>{hours} h</source>
        <translation>{hours} 小時</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} 分鐘</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} 至 {high}</translation>
    </message>
    <message>
        <source>1 unit</source>
        <translation>1 單位</translation>
    </message>
    <message>
        <source>{count} units</source>
        <translation>{count} 單位</translation>
    </message>
    <message>
        <source>1 truck</source>
        <translation>1 輛卡車</translation>
    </message>
    <message>
        <source>{count} trucks</source>
        <translation>{count} 輛卡車</translation>
    </message>
    <message>
        <source>1 trip</source>
        <translation>1 車次</translation>
    </message>
    <message>
        <source>{count} trips</source>
        <translation>{count} 車次</translation>
    </message>
    <message>
        <source>1 flood</source>
        <translation>1 場洪災</translation>
    </message>
    <message>
        <source>{count} floods</source>
        <translation>{count} 場洪災</translation>
    </message>
    <message>
        <source>Expected cost of the best placement, if moving were free</source>
        <translation>不計搬運成本時，最佳配置的期望成本</translation>
    </message>
    <message>
        <source>The worth of planning for all floods, as a share</source>
        <translation>針對所有洪災規劃的價值，以比例表示</translation>
    </message>
    <message>
        <source>Costliest flood</source>
        <translation>成本最高的洪災</translation>
    </message>
    <message>
        <source>Short in the mean flood</source>
        <translation>平均每場短缺</translation>
    </message>
    <message>
        <source>Deliveries per flood</source>
        <translation>每場運送成本</translation>
    </message>
    <message>
        <source>A saved plan for a what-if or another budget is damaged, so it was left out. Plan again.</source>
        <translation>某個假設方案或其他預算已儲存的方案已損毀，因此未載入。請重新規劃。</translation>
    </message>
    <message>
        <source>Each allocation is tried on every flood.</source>
        <translation>每個配置都在每一場洪災試算。</translation>
    </message>
    <message>
        <source>As planned is the cost per flood that its method foresaw.</source>
        <translation>規劃值是該方法自己預期的每場洪災成本。</translation>
    </message>
    <message>
        <source>Unit price</source>
        <translation>單價</translation>
    </message>
    <message>
        <source>Purchase list</source>
        <translation>採購清單</translation>
    </message>
    <message>
        <source>This plan buys nothing.</source>
        <translation>本方案不採購。</translation>
    </message>
    <message>
        <source>Not advised: these moves cost more than they save.</source>
        <translation>不建議：這些調撥的費用高於省下的成本。</translation>
    </message>
    <message>
        <source>A distance that was not entered is an estimate: the shortest way through one site.</source>
        <translation>未輸入的距離為估計值：取經過一個搶險點的最短路徑。</translation>
    </message>
    <message>
        <source>This plan moves nothing.</source>
        <translation>本方案不調撥。</translation>
    </message>
    <message>
        <source>Transfer list</source>
        <translation>調撥清單</translation>
    </message>
    <message>
        <source>No road</source>
        <translation>無道路</translation>
    </message>
    <message>
        <source>There is no road within {metres} m of {point}. Give a point on the road to close.</source>
        <translation>{point} 周圍 {metres} 公尺內沒有道路。請指定要封閉的道路上的一點。</translation>
    </message>
    <message>
        <source>Limit on moves</source>
        <translation>搬動上限</translation>
    </message>
    <message>
        <source>What moves</source>
        <translation>調撥內容</translation>
    </message>
    <message>
        <source>Cost of moving</source>
        <translation>調撥費用</translation>
    </message>
    <message>
        <source>Saving per flood</source>
        <translation>每場節省</translation>
    </message>
    <message>
        <source>Floods to pay back</source>
        <translation>回本所需洪災場數</translation>
    </message>
    <message>
        <source>What moving stock saves</source>
        <translation>調撥可省下多少</translation>
    </message>
    <message>
        <source>Fewer moves have not been tried.</source>
        <translation>尚未試算較少的搬動。</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>決定</translation>
    </message>
    <message>
        <source>Keep in use</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Start using</source>
        <translation>啟用</translation>
    </message>
    <message>
        <source>Stop using</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Leave empty</source>
        <translation>維持空置</translation>
    </message>
    <message>
        <source>Yards</source>
        <translation>儲備場取捨</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>For the period</source>
        <translation>期間金額</translation>
    </message>
    <message>
        <source>Only an investment has a bill.</source>
        <translation>只有投資方案才有經費明細。</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>採購</translation>
    </message>
    <message>
        <source>Fixed costs</source>
        <translation>固定成本</translation>
    </message>
    <message>
        <source>Spending</source>
        <translation>支出合計</translation>
    </message>
    <message>
        <source>Share of floods</source>
        <translation>洪災比例</translation>
    </message>
    <message>
        <source>The fleet that makes all the plan&apos;s deliveries by the deadline, in that share of floods.</source>
        <translation>在該比例的洪災中，能於期限內完成本方案所有運送的車隊。</translation>
    </message>
    <message>
        <source>Truck contract</source>
        <translation>卡車合約</translation>
    </message>
    <message>
        <source>Plan again to see smaller fleets.</source>
        <translation>重新規劃即可看到較小的車隊。</translation>
    </message>
    <message>
        <source>Total for the period</source>
        <translation>期間總成本</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>無</translation>
    </message>
    <message>
        <source>The best plan found for each budget. Budgets that lead to the same spending stand once.</source>
        <translation>各預算下找到的最佳方案。支出相同的預算只列一次。</translation>
    </message>
    <message>
        <source>Other budgets</source>
        <translation>其他預算</translation>
    </message>
    <message>
        <source>Take the figures as they are</source>
        <translation>數字照原樣採用</translation>
    </message>
    <message>
        <source>The sheet gives its unit as “{unit}”, so each 1 was read as {scale}.</source>
        <translation>工作表註明單位為「{unit}」，因此每個 1 都讀為 {scale}。</translation>
    </message>
    <message>
        <source>{text} is an unlikely date for a past flood. Check its year.</source>
        <translation>{text} 不太可能是過去洪災的日期。請檢查年份。</translation>
    </message>
    <message>
        <source>Undo answer</source>
        <translation>收回回答</translation>
    </message>
    <message>
        <source>Also used</source>
        <translation>一併採用</translation>
    </message>
    <message>
        <source>Totals to check</source>
        <translation>供核對的合計</translation>
    </message>
    <message>
        <source>The load is back in stock, and the truck gets orders again. If it cannot drive, press F7 next.</source>
        <translation>車上的器材回到庫存，該車也會恢復派車。若車輛仍無法行駛，請接著按 F7。</translation>
    </message>
    <message>
        <source>New breach</source>
        <translation>新增破堤點</translation>
    </message>
    <message>
        <source>A site that nobody listed. Its distances come from the road map.</source>
        <translation>清單上沒有的搶險點，距離由道路地圖算出。</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>坐標</translation>
    </message>
    <message>
        <source>Such as 23.8105, 120.4712, or TWD97 X and Y</source>
        <translation>例如 23.8105, 120.4712，或 TWD97 的 X 與 Y</translation>
    </message>
    <message>
        <source>A point stands for the nearest stretch of road, both ways.</source>
        <translation>坐標代表離該點最近的路段（雙向）。</translation>
    </message>
    <message>
        <source>Close {road}</source>
        <translation>封閉「{road}」</translation>
    </message>
    <message>
        <source>Add a breach here</source>
        <translation>在此新增破堤點</translation>
    </message>
    <message>
        <source>Click a bridge or a road to close it, or any spot to add a breach</source>
        <translation>按一下橋梁或道路可將其封閉，按任一處可新增破堤點</translation>
    </message>
    <message>
        <source>Finding the routes on the road map…</source>
        <translation>正在道路地圖上計算路徑…</translation>
    </message>
    <message>
        <source>“{title}” was sent to the printer.</source>
        <translation>「{title}」已送至印表機。</translation>
    </message>
    <message>
        <source>“{title}” was not printed.</source>
        <translation>「{title}」未能列印。</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>正在列印</translation>
    </message>
    <message>
        <source>Stock used</source>
        <translation>庫存使用</translation>
    </message>
    <message>
        <source>The search was cut short, and a much better plan may exist. Give it more time before you act.</source>
        <translation>搜尋提前結束，可能還有好得多的方案。請給予更多時間重新規劃，再據以行動。</translation>
    </message>
    <message>
        <source>This plan is for another budget ({other}) than the project&apos;s ({own}).</source>
        <translation>此方案的預算（{other}）與專案的預算（{own}）不同。</translation>
    </message>
    <message>
        <source>It is proven that the share of floods to cover cannot be reached.</source>
        <translation>已證明無法達到要求的洪水涵蓋比例。</translation>
    </message>
    <message>
        <source>The search ended before it reached the share of floods to cover; allow it more time.</source>
        <translation>搜尋在達到要求的洪水涵蓋比例之前就結束了，請給它更多時間。</translation>
    </message>
    <message>
        <source>Not as it stands: to serve every flood, “{name}” lacks {units}.</source>
        <translation>目前不夠：若要滿足每一場洪災，「{name}」還缺 {units}。</translation>
    </message>
    <message>
        <source>The point is {metres} m from {road}.</source>
        <translation>此點距「{road}」{metres} 公尺。</translation>
    </message>
    <message>
        <source>From {stockpile}: {km} km, {minutes} min.</source>
        <translation>自{stockpile}：{km} 公里，{minutes} 分鐘。</translation>
    </message>
    <message>
        <source>No road is left for {lanes}.</source>
        <translation>{lanes} 已無路可通。</translation>
    </message>
    <message>
        <source>There is a road again for {lanes}.</source>
        <translation>{lanes} 恢復通行。</translation>
    </message>
    <message>
        <source>No lane changes.</source>
        <translation>沒有路線受影響。</translation>
    </message>
    <message>
        <source>{vehicle} is on its way from {stockpile} to {site}, and that road is closed. Ring the driver.</source>
        <translation>{vehicle} 正從 {stockpile} 前往 {site}，但該道路已封閉。請聯絡駕駛。</translation>
    </message>
    <message>
        <source>The cheapest orders leave under {margin} to spare for {requests}. For more, give an earlier due time, or plan for the earliest finish.</source>
        <translation>依成本最低的派車方式，{requests} 的餘裕不到 {margin}。若要更早送到，請把該需求的期限改早一些，或改以最快完成為目標。</translation>
    </message>
    <message>
        <source>Bring {count} more × {truck} to {stockpile} now</source>
        <translation>立即增調 {count} 輛 {truck} 至 {stockpile}</translation>
    </message>
    <message>
        <source>{site} is at {point}.</source>
        <translation>{site} 的坐標：{point}。</translation>
    </message>
    <message>
        <source>Not compared with the plans, which place only what is Available: {names}. The stock differs, and no cost here includes buying it.</source>
        <translation>各方案只配置可用量，因此不與下列配置比較：{names}。其庫存總量不同，而這裡的成本都不含採購費用。</translation>
    </message>
    <message>
        <source>Other budgets have not been tried.</source>
        <translation>尚未試算其他預算。</translation>
    </message>
    <message>
        <source>Aims to deliver the most</source>
        <translation>以送達總量為優先</translation>
    </message>
    <message>
        <source>Aims to serve whole floods</source>
        <translation>以不缺料場數為優先</translation>
    </message>
    <message>
        <source>Each what-if is planned afresh, with its own changes to the data.</source>
        <translation>每個假設都依其變更後的資料重新規劃。</translation>
    </message>
    <message>
        <source>On other floods</source>
        <translation>換成其他洪災</translation>
    </message>
    <message>
        <source>The advice</source>
        <translation>建議是否成立</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>數字的範圍</translation>
    </message>
    <message>
        <source>Only generated floods give ranges.</source>
        <translation>只有合成洪災才有範圍。</translation>
    </message>
    <message>
        <source>Largest need of {name}</source>
        <translation>{name}的最大需求</translation>
    </message>
    <message>
        <source>Saving per flood from the transfers</source>
        <translation>調撥帶來的每場節省</translation>
    </message>
    <message>
        <source>Purchase of {name}</source>
        <translation>{name}的採購量</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空置</translation>
    </message>
    <message>
        <source>In use or empty</source>
        <translation>使用或空置</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>短缺</translation>
    </message>
    <message>
        <source>Lower bound on the total</source>
        <translation>總成本下界</translation>
    </message>
    <message>
        <source>Lower bound per flood</source>
        <translation>每場成本下界</translation>
    </message>
    <message>
        <source>The run was stopped before it tried a stockpile.</source>
        <translation>尚未試算任何儲備場，運算就已停止。</translation>
    </message>
    <message>
        <source>No capacity limits any stockpile, so more storage saves nothing. Capacities are entered on Network.</source>
        <translation>沒有任何儲備場受容量限制，因此增加容量不會省錢。容量可在「路網」頁輸入。</translation>
    </message>
    <message>
        <source>No figure: the run was stopped, or no plan serves every flood, so there is no cost to save on.</source>
        <translation>沒有數字：運算已停止，或沒有方案能滿足每一場洪災，因此無從計算節省。</translation>
    </message>
    <message>
        <source>Least left</source>
        <translation>最少剩餘</translation>
    </message>
    <message>
        <source>Use of each stockpile</source>
        <translation>各儲備場的使用情形</translation>
    </message>
    <message>
        <source>The plan holds no stock.</source>
        <translation>本方案沒有庫存。</translation>
    </message>
    <message>
        <source>Stock against demand</source>
        <translation>庫存與需求</translation>
    </message>
    <message>
        <source>The figures rest on the {floods} entered as scenarios.</source>
        <translation>這些數字依據輸入為情境的 {floods}。</translation>
    </message>
    <message>
        <source>The figures rest on {events}, taken as they were.</source>
        <translation>這些數字依據 {events}，照實採用。</translation>
    </message>
    <message>
        <source>The figures rest on {floods} generated from {events}.</source>
        <translation>這些數字依據的 {floods}，是由 {events}產生的合成洪災。</translation>
    </message>
    <message>
        <source>That is too few to trust: {enough} or more are advised.</source>
        <translation>事件太少，不足以採信：建議至少 {enough} 場。</translation>
    </message>
    <message>
        <source>The history has changed since. Generate the floods again.</source>
        <translation>此後歷史紀錄已有變更，請重新產生洪災。</translation>
    </message>
    <message>
        <source>Ranges come from {sets} other sets of floods, {resampled} of them after resampling the events.</source>
        <translation>範圍來自另外 {sets} 組洪災，其中 {resampled} 組先將實際事件重新抽樣。</translation>
    </message>
    <message>
        <source>Ranges come from {sets} other sets of floods. With no events to resample, they are too narrow.</source>
        <translation>範圍來自另外 {sets} 組洪災。因為沒有事件可重新抽樣，範圍偏窄。</translation>
    </message>
    <message>
        <source>There was no time to plan afresh on them, so the purchases and the yards have no range.</source>
        <translation>因時間不足，未能依這些洪災重新規劃，所以採購與儲備場取捨沒有範圍。</translation>
    </message>
    <message>
        <source>Other generated floods would give other figures; their ranges have not been worked out.</source>
        <translation>換一組合成洪災，數字就會不同；其範圍尚未算出。</translation>
    </message>
    <message>
        <source>The search ended with a gap: a better plan might save up to {gap}.</source>
        <translation>搜尋結束時仍有差距：更好的方案最多可再省 {gap}。</translation>
    </message>
    <message>
        <source>Holds across the range</source>
        <translation>整個範圍內都成立</translation>
    </message>
    <message>
        <source>Depends on the floods</source>
        <translation>視洪災而定</translation>
    </message>
    <message>
        <source>Best for the average flood</source>
        <translation>針對平均洪災的最佳配置</translation>
    </message>
    <message>
        <source>The paper&apos;s heuristic</source>
        <translation>論文的啟發式配置</translation>
    </message>
    <message>
        <source>Best if moving were free</source>
        <translation>不計搬運的最佳配置</translation>
    </message>
    <message>
        <source>Right-click a request to change or cancel it, or to give it priority.</source>
        <translation>在需求上按右鍵，可修改、取消或設為優先供應。</translation>
    </message>
    <message>
        <source>Change or cancel…</source>
        <translation>修改或取消…</translation>
    </message>
    <message>
        <source>Late: {load}</source>
        <translation>逾期：{load}</translation>
    </message>
    <message>
        <source>Enter this in Settings</source>
        <translation>存入設定</translation>
    </message>
    <message>
        <source>Open that plan</source>
        <translation>開啟該方案</translation>
    </message>
    <message>
        <source>This plan was asked to cover {other} of floods, and the project asks for {own}.</source>
        <translation>此方案要求完全供應 {other} 的洪災，專案的設定則是 {own}。</translation>
    </message>
    <message>
        <source>These what-ifs have no result beside this plan: {names}.</source>
        <translation>下列假設方案對本方案尚無試算結果，故未列入：{names}。</translation>
    </message>
    <message>
        <source>{request} was lowered by {load}, which is not counted as requested.</source>
        <translation>{request} 曾調降 {load}，調降部分未計入需求量。</translation>
    </message>
    <message>
        <source>New breaches: {names}.</source>
        <translation>新增破堤點：{names}。</translation>
    </message>
    <message>
        <source>Trucks that went out of service: {names}.</source>
        <translation>曾停止出勤的車輛：{names}。</translation>
    </message>
    <message>
        <source>Road closures: {count}. The log names them.</source>
        <translation>道路封閉 {count} 次，詳見日誌。</translation>
    </message>
    <message>
        <source>{load} is still aboard {vehicle}, and is not in the stock left.</source>
        <translation>{load} 仍在 {vehicle} 車上，未計入剩餘庫存。</translation>
    </message>
    <message>
        <source>{request} (priority)</source>
        <translation>{request}（優先）</translation>
    </message>
    <message>
        <source>{site}: {note}</source>
        <translation>{site}：{note}</translation>
    </message>
    <message>
        <source>Units at each stockpile in “{name}”.</source>
        <translation>「{name}」中各儲備場的數量。</translation>
    </message>
    <message>
        <source>Stock before the plan</source>
        <translation>方案執行前的庫存</translation>
    </message>
    <message>
        <source>“{name}” does just as well.</source>
        <translation>「{name}」的表現一樣好。</translation>
    </message>
    <message>
        <source>That is {saving} less than “{name}”.</source>
        <translation>比「{name}」少 {saving}。</translation>
    </message>
    <message>
        <source>That is {saving} more than “{name}”.</source>
        <translation>比「{name}」多 {saving}。</translation>
    </message>
    <message>
        <source>That is at most {saving} less than “{name}”.</source>
        <translation>比「{name}」至多節省 {saving}。</translation>
    </message>
    <message>
        <source>“{name}” runs short in {share} of floods, and what it delivers costs {cost} a flood.</source>
        <translation>「{name}」在 {share} 的洪災中會短缺，已送達部分的成本為每場 {cost}。</translation>
    </message>
    <message>
        <source>“{name}” runs short in {share} of floods, and costs {cost} a flood, shortages included.</source>
        <translation>「{name}」在 {share} 的洪災中會短缺，含短缺成本每場 {cost}。</translation>
    </message>
    <message>
        <source>“{name}” serves every flood, at {cost} a flood.</source>
        <translation>「{name}」能滿足每一場洪災，每場成本 {cost}。</translation>
    </message>
    <message>
        <source>For “{name}”, no dispatch was found that serves {floods} in full: {names}.</source>
        <translation>「{name}」在 {floods}中找不到能完全滿足需求的調度：{names}。</translation>
    </message>
    <message>
        <source>Knowing each flood beforehand would save {saving} a flood (EVPI).</source>
        <translation>若能預知每場洪災，每場可省下 {saving}（EVPI）。</translation>
    </message>
    <message>
        <source>Planning for all floods, and not just the average one, saves {saving} a flood (VSS).</source>
        <translation>針對所有洪災規劃，而不只針對平均洪災，每場可省下 {saving}（VSS）。</translation>
    </message>
    <message>
        <source>The average flood takes {trucks}. Larger floods need more.</source>
        <translation>平均洪災需要 {trucks}；較大的洪災需要更多。</translation>
    </message>
    <message>
        <source>These timetables use up to {trucks}, to finish early. The deadline can be met with {count}.</source>
        <translation>這些時刻表為了提早完成，最多用到 {trucks}。只要 {count} 輛即可趕上期限。</translation>
    </message>
    <message>
        <source>{trucks} ({types})</source>
        <translation>{trucks}（{types}）</translation>
    </message>
    <message>
        <source>For 95% of floods, {trucks} would do.</source>
        <translation>若只求因應 95% 的洪災，{trucks}即可。</translation>
    </message>
    <message>
        <source>The fleet is too small for some of the demand.</source>
        <translation>車隊太小，部分需求無法滿足。</translation>
    </message>
    <message>
        <source>For 95% of floods {trucks} would do, and for 90%, {count}.</source>
        <translation>若只求因應 95% 的洪災，{trucks}即可；90% 則為 {count} 輛。</translation>
    </message>
    <message>
        <source>The longest flood takes {time}.</source>
        <translation>最久的一場需時 {time}。</translation>
    </message>
    <message>
        <source>The longest flood may then take until the deadline; with the {count} of the timetables, {own}.</source>
        <translation>此時最久的一場可能要到期限才完成；若用時刻表的 {count}，則需 {own}。</translation>
    </message>
    <message>
        <source>The longest flood then takes {time}; with the {count} of the plan&apos;s timetables it takes {own}.</source>
        <translation>此時最久的一場需時 {time}；若用方案時刻表的 {count}，則需 {own}。</translation>
    </message>
    <message>
        <source>Buy and move stock, and spend {spending} in all.</source>
        <translation>採購並調撥器材，共支出 {spending}。</translation>
    </message>
    <message>
        <source>Move nothing. Buy stock, and spend {spending} in all.</source>
        <translation>不需調撥。採購器材，共支出 {spending}。</translation>
    </message>
    <message>
        <source>Buy nothing. Move stock, and spend {spending} in all.</source>
        <translation>不需採購。調撥器材，共支出 {spending}。</translation>
    </message>
    <message>
        <source>Move nothing, and buy nothing.</source>
        <translation>不調撥，也不採購。</translation>
    </message>
    <message>
        <source>{share} of floods are then served in full, and a flood costs {cost} on average.</source>
        <translation>如此可完全滿足 {share} 的洪災，平均每場成本 {cost}。</translation>
    </message>
    <message>
        <source>Every flood is then served in full, and costs {cost} on average.</source>
        <translation>如此可完全滿足每一場洪災，平均每場成本 {cost}。</translation>
    </message>
    <message>
        <source>That is short of the {share} asked for.</source>
        <translation>這未達要求的 {share}。</translation>
    </message>
    <message>
        <source>That leaves demand unmet that has to be met.</source>
        <translation>仍有必須滿足的需求無法滿足。</translation>
    </message>
    <message>
        <source>A budget of {budget} would do.</source>
        <translation>預算達 {budget} 即可達成。</translation>
    </message>
    <message>
        <source>Buy {units}, for {cost}.</source>
        <translation>採購 {units}，計 {cost}。</translation>
    </message>
    <message>
        <source>Nothing: no material has a purchase cost, so none can be bought.</source>
        <translation>不採購：所有器材都沒有採購單價，因此無法採購。</translation>
    </message>
    <message>
        <source>Buy nothing.</source>
        <translation>不需採購。</translation>
    </message>
    <message>
        <source>With transfers and fixed costs, the plan spends {spending} of a budget of {budget}.</source>
        <translation>連同調撥與固定成本，共支出 {spending}，預算為 {budget}。</translation>
    </message>
    <message>
        <source>With transfers and fixed costs, the plan spends {spending}; no budget limits it.</source>
        <translation>連同調撥與固定成本，共支出 {spending}；未設預算上限。</translation>
    </message>
    <message>
        <source>The total for the period, the spending and the cost of {floods}, is {total}.</source>
        <translation>期間總成本（支出加上 {floods}的成本）為 {total}。</translation>
    </message>
    <message>
        <source>In it, the worst {share} of floods, at {cost} each, have a weight of {weight}.</source>
        <translation>其中最嚴重的 {share} 洪災（每場 {cost}）占 {weight} 的權重。</translation>
    </message>
    <message>
        <source>Keep {yards}.</source>
        <translation>保留{yards}。</translation>
    </message>
    <message>
        <source>Open {yards}.</source>
        <translation>啟用{yards}。</translation>
    </message>
    <message>
        <source>Close {yards}.</source>
        <translation>停用{yards}。</translation>
    </message>
    <message>
        <source>Leave {yards} empty.</source>
        <translation>{yards}維持空置。</translation>
    </message>
    <message>
        <source>The yards in use cost {cost} for the period.</source>
        <translation>使用中的儲備場，期間固定成本為 {cost}。</translation>
    </message>
    <message>
        <source>This plan aims to deliver the most. Another serves more floods in full: {share}, for {spending}.</source>
        <translation>本方案以送達噸數最多為目標。另一方案能完全滿足更多場洪災：{share}，支出 {spending}。</translation>
    </message>
    <message>
        <source>A plan for only {spending} also serves {share} of floods in full.</source>
        <translation>另有方案只需支出 {spending}，同樣可完全滿足 {share} 的洪災。</translation>
    </message>
    <message>
        <source>The mean flood is then short of {short}; under this plan, of {own}.</source>
        <translation>該方案平均每場短缺 {short}；本方案則短缺 {own}。</translation>
    </message>
    <message>
        <source>No plan that spends less was found.</source>
        <translation>找不到支出更少的方案。</translation>
    </message>
    <message>
        <source>It never pays back.</source>
        <translation>永遠無法回本。</translation>
    </message>
    <message>
        <source>It pays back at once.</source>
        <translation>立即回本。</translation>
    </message>
    <message>
        <source>It pays back after {floods}.</source>
        <translation>要經過 {floods}才能回本。</translation>
    </message>
    <message>
        <source>Move nothing between the stockpiles.</source>
        <translation>儲備場之間不需調撥。</translation>
    </message>
    <message>
        <source>Move less than this plan shows: all its moves would cost {cost}, to save {saving} a flood.</source>
        <translation>請勿照本方案全數調撥：全部調撥要花 {cost}，每場洪災只省 {saving}。</translation>
    </message>
    <message>
        <source>Move nothing: this plan&apos;s moves would cost {cost}, to save {saving} a flood.</source>
        <translation>不要調撥：本方案的調撥要花 {cost}，每場洪災只省 {saving}。</translation>
    </message>
    <message>
        <source>This plan moves {units}, but no road joins some of the stockpiles. Enter their transfer distances.</source>
        <translation>本方案調撥 {units}，但部分儲備場之間沒有道路。請輸入其調撥距離。</translation>
    </message>
    <message>
        <source>Moving {units} would cost {cost}.</source>
        <translation>調撥 {units} 要花 {cost}。</translation>
    </message>
    <message>
        <source>Move {units}, for {cost}.</source>
        <translation>調撥 {units}，計 {cost}。</translation>
    </message>
    <message>
        <source>What that saves a flood has not been worked out.</source>
        <translation>每場洪災可省多少，尚未算出。</translation>
    </message>
    <message>
        <source>That takes the chance of a shortage from {before} to {after}.</source>
        <translation>短缺機率因此由 {before} 變為 {after}。</translation>
    </message>
    <message>
        <source>That leaves less demand unmet.</source>
        <translation>未滿足的需求因此減少。</translation>
    </message>
    <message>
        <source>It saves {cost} in fixed costs.</source>
        <translation>可省下固定成本 {cost}。</translation>
    </message>
    <message>
        <source>It adds {cost} in fixed costs.</source>
        <translation>會增加固定成本 {cost}。</translation>
    </message>
    <message>
        <source>A flood then costs {saving} more.</source>
        <translation>每場洪災的成本因此增加 {saving}。</translation>
    </message>
    <message>
        <source>It saves at most {saving} a flood.</source>
        <translation>每場洪災最多可省 {saving}。</translation>
    </message>
    <message>
        <source>It saves {saving} a flood.</source>
        <translation>每場洪災可省 {saving}。</translation>
    </message>
    <message>
        <source>Over the period it still pays.</source>
        <translation>就整個期間而言仍然划算。</translation>
    </message>
    <message>
        <source>The mean flood alone does not justify it: the plan also counts the cover and the worst floods.</source>
        <translation>單看平均成本並不划算：本方案還考量了須滿足的洪災比例與最嚴重的洪災。</translation>
    </message>
    <message>
        <source>Moving only {units}, for {cost}, does pay: plan again with a limit of {count:,} moves.</source>
        <translation>只調撥 {units}（計 {cost}）則划算：請將搬動上限設為 {count:,} 後重新規劃。</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} 及其他 {count} 項</translation>
    </message>
    <message>
        <source>{names} and {last}</source>
        <translation>{names}、{last}</translation>
    </message>
    <message>
        <source>{names}, {next}</source>
        <translation>{names}、{next}</translation>
    </message>
    <message>
        <source>Stochastic: the least expected cost over all floods</source>
        <translation>多情境法：所有洪災下的最低期望成本</translation>
    </message>
    <message>
        <source>Deterministic: the least cost in the average flood</source>
        <translation>平均洪災法：平均洪災下的最低成本</translation>
    </message>
    <message>
        <source>Heuristic: one stockpile fixed at a time</source>
        <translation>啟發式：逐一固定各儲備場</translation>
    </message>
    <message>
        <source>Network: the full time-space model</source>
        <translation>網路法：完整的時空網路模型</translation>
    </message>
    <message>
        <source>Response: one known flood, with the stock as it lies</source>
        <translation>應變：以現有庫存因應一場已知的洪災</translation>
    </message>
    <message>
        <source>Investment: what to buy and move, from today&apos;s stock</source>
        <translation>投資：從現況庫存出發，決定採購與調撥</translation>
    </message>
    <message>
        <source>{solver} solved {models}, as you chose.</source>
        <translation>依您的選擇，由 {solver} 求解 {models}。</translation>
    </message>
    <message>
        <source>{solver} solved {models}, under your licence.</source>
        <translation>{solver} 以您的授權求解了 {models}。</translation>
    </message>
    <message>
        <source>{solver} solved {models}, under the size-limited licence that comes with pip, which is for evaluation only.</source>
        <translation>{solver} 以 pip 隨附的受限授權求解了 {models}；該授權僅供評估使用。</translation>
    </message>
    <message>
        <source>{solver} solved {models} too large for the Gurobi licence.</source>
        <translation>有 {models}超出 Gurobi 授權的規模上限，由 {solver} 求解。</translation>
    </message>
    <message>
        <source>{solver} solved {models}, because Gurobi is not installed.</source>
        <translation>因未安裝 Gurobi，由 {solver} 求解 {models}。</translation>
    </message>
    <message>
        <source>{solver} solved {models}, because the Gurobi licence is missing or has expired.</source>
        <translation>因 Gurobi 沒有授權或授權已到期，由 {solver} 求解 {models}。</translation>
    </message>
    <message>
        <source>The allocation “{name}” costs {cost} in the average flood.</source>
        <translation>配置「{name}」在平均洪災下的成本為 {cost}。</translation>
    </message>
    <message>
        <source>Placed as shown, the stock serves the average flood for {cost}.</source>
        <translation>依此配置，應付平均洪災的成本為 {cost}。</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>已證明為最佳解</translation>
    </message>
    <message>
        <source>Gap {gap}</source>
        <translation>與最佳解相差至多 {gap}</translation>
    </message>
    <message>
        <source>Of the plans found, this one delivers the most.</source>
        <translation>在找到的方案中，本方案送達的數量最多。</translation>
    </message>
    <message>
        <source>Stopped before a proof. No plan costs less than {bound}, so a better one saves {gap} at most.</source>
        <translation>尚未完成證明即已停止。任何方案的成本都不會低於 {bound}，因此更好的方案最多只能再省 {gap}。</translation>
    </message>
    <message>
        <source>Not proven to be the best. No plan costs less than {bound}, so a better one saves {gap} at most.</source>
        <translation>尚未證明為最佳解。任何方案的成本都不會低於 {bound}，因此更好的方案最多只能再省 {gap}。</translation>
    </message>
    <message>
        <source>Proven optimal: no dispatch from this stock costs less.</source>
        <translation>已證明為最佳解：以這批庫存而言，沒有成本更低的調度。</translation>
    </message>
    <message>
        <source>Proven optimal for the average flood alone. Real floods differ from it, and may cost more.</source>
        <translation>已證明為最佳解，但僅限於平均洪災。實際洪災與平均不同，成本可能更高。</translation>
    </message>
    <message>
        <source>1 model</source>
        <translation>1 個模型</translation>
    </message>
    <message>
        <source>{count} models</source>
        <translation>{count} 個模型</translation>
    </message>
    <message>
        <source>Last delivery</source>
        <translation>最後送達</translation>
    </message>
    <message>
        <source>{floods} out of {all}</source>
        <translation>{floods}（共 {all} 場）</translation>
    </message>
    <message>
        <source>This plan leaves demand unmet in {short} out of {all}. What it delivers costs {cost} a flood.</source>
        <translation>本方案在 {all} 場洪災中，有 {short}無法滿足需求。已送達部分的成本為每場 {cost}。</translation>
    </message>
    <message>
        <source>The allocation “{name}” costs {cost} a flood, on average over {floods}.</source>
        <translation>配置「{name}」在 {floods}中，平均每場成本為 {cost}。</translation>
    </message>
    <message>
        <source>Placed as shown, the stock costs {cost} a flood, on average over {floods}.</source>
        <translation>依此配置，在 {floods}中，平均每場成本為 {cost}。</translation>
    </message>
    <message>
        <source>Proven optimal: no plan that keeps to the budget and the cover has a lower total for the period.</source>
        <translation>已證明為最佳解：在符合預算與須滿足比例的方案中，沒有期間總成本更低的。</translation>
    </message>
    <message>
        <source>Proven optimal: no plan with at most {count} moves costs less a flood.</source>
        <translation>已證明為最佳解：搬動不超過 {count} 次的方案中，沒有每場成本更低的。</translation>
    </message>
    <message>
        <source>Proven optimal: no other placement costs less a flood, the cost of moving aside.</source>
        <translation>已證明為最佳解：不計搬運費用時，沒有每場成本更低的配置。</translation>
    </message>
    <message>
        <source>Other floods: {range}</source>
        <translation>其他洪災：{range}</translation>
    </message>
    <message>
        <source>No budget</source>
        <translation>未設預算</translation>
    </message>
    <message>
        <source>Budget {budget}</source>
        <translation>預算 {budget}</translation>
    </message>
    <message>
        <source>{count} for 95% of floods</source>
        <translation>95% 的洪災需 {count} 輛</translation>
    </message>
    <message>
        <source>Short (t)</source>
        <translation>短缺（公噸）</translation>
    </message>
    <message>
        <source>best {cost}</source>
        <translation>目前最佳 {cost}</translation>
    </message>
    <message>
        <source>gap {gap}</source>
        <translation>差距 {gap}</translation>
    </message>
    <message>
        <source>No truck is sent, which leaves {short} short.</source>
        <translation>未派出任何卡車，短缺 {short}。</translation>
    </message>
    <message>
        <source>Nothing is needed.</source>
        <translation>沒有任何需求。</translation>
    </message>
    <message>
        <source>Send {trucks} on {trips}, for {cost}. The last is done after {time}, and leaves {short} short.</source>
        <translation>派出 {trucks}、共 {trips}，成本 {cost}。最後一趟於 {time}後完成，仍短缺 {short}。</translation>
    </message>
    <message>
        <source>Send {trucks} on {trips}, for {cost}. Everything is delivered after {time}.</source>
        <translation>派出 {trucks}、共 {trips}，成本 {cost}。{time}後全部送達。</translation>
    </message>
    <message>
        <source>Proven optimal: no dispatch from this stock finishes sooner.</source>
        <translation>已證明為最佳解：以這批庫存而言，沒有更快完成的調度。</translation>
    </message>
    <message>
        <source>This is the soonest finish found. A sooner one is not ruled out.</source>
        <translation>這是目前找到最快完成的調度，但不排除還有更快的。</translation>
    </message>
    <message>
        <source>Proven optimal: no dispatch from this stock earns the contractor more.</source>
        <translation>已證明為最佳解：以這批庫存而言，沒有讓承包商利潤更高的調度。</translation>
    </message>
    <message>
        <source>This is the most profitable dispatch found. A better one is not ruled out.</source>
        <translation>這是目前找到利潤最高的調度，但不排除還有更好的。</translation>
    </message>
    <message>
        <source>{stockpile} to {site}</source>
        <translation>{stockpile} 到 {site}</translation>
    </message>
    <message>
        <source>On a slower timetable, {trucks} could deliver the same by the deadline.</source>
        <translation>若放慢時刻表，{trucks}就能在期限內送達相同的數量。</translation>
    </message>
    <message>
        <source>Of the cost, {cost} is the shortage cost of what is not delivered.</source>
        <translation>成本中有 {cost} 是未送達部分的短缺成本。</translation>
    </message>
    <message>
        <source>For the flood “{flood}”, from the stock of “{allocation}”.</source>
        <translation>因應洪災「{flood}」，使用「{allocation}」的庫存。</translation>
    </message>
    <message>
        <source>Cut off: {stockpiles}.</source>
        <translation>交通中斷：{stockpiles}。</translation>
    </message>
    <message>
        <source>Closed: {roads}.</source>
        <translation>封閉：{roads}。</translation>
    </message>
    <message>
        <source>The contractor is paid {revenue} and spends {cost} on trucks, for a profit of {profit}.</source>
        <translation>承包商收入 {revenue}，卡車支出 {cost}，利潤為 {profit}。</translation>
    </message>
    <message>
        <source>Under its own cheapest dispatch the authority pays {cost}, or {extra} less: pay per km rewards long hauls.</source>
        <translation>機關若採自己的最低成本調度，只需支付 {cost}，可少付 {extra}：按公里計價會鼓勵長途運送。</translation>
    </message>
    <message>
        <source>Under its own cheapest dispatch the authority pays {cost}.</source>
        <translation>機關若採自己的最低成本調度，需支付 {cost}。</translation>
    </message>
    <message>
        <source>There is too little stock.</source>
        <translation>庫存不足。</translation>
    </message>
    <message>
        <source>No open road leads to the site from a stockpile that could supply it.</source>
        <translation>能供貨的儲備場都沒有暢通的道路可到達該搶險點。</translation>
    </message>
    <message>
        <source>The drive takes too long for the deadline.</source>
        <translation>行車時間太長，趕不上期限。</translation>
    </message>
    <message>
        <source>The stockpiles within reach have too little storage.</source>
        <translation>來得及支援的儲備場容量不足。</translation>
    </message>
    <message>
        <source>The stock is kept where it cannot reach the site in time.</source>
        <translation>庫存存放的地點來不及送達該搶險點。</translation>
    </message>
    <message>
        <source>The site has too few unloading slots before the deadline.</source>
        <translation>該搶險點在期限前可卸貨的車次不足。</translation>
    </message>
    <message>
        <source>The stockpiles have too few loading slots before the deadline.</source>
        <translation>儲備場在期限前可裝車的車次不足。</translation>
    </message>
    <message>
        <source>There are too few trucks.</source>
        <translation>卡車不足。</translation>
    </message>
    <message>
        <source>Delivering would cost more than the shortage does.</source>
        <translation>運送的成本高於短缺成本。</translation>
    </message>
    <message>
        <source>No single cause was found.</source>
        <translation>找不到單一的原因。</translation>
    </message>
    <message>
        <source>Allow a deadline of at least {hours} h.</source>
        <translation>請將期限放寬到至少 {hours} 小時。</translation>
    </message>
    <message>
        <source>Add storage for at least {units} at {places}.</source>
        <translation>請在 {places} 增加至少 {units}的容量。</translation>
    </message>
    <message>
        <source>Move at least {units} to {places}.</source>
        <translation>請將至少 {units}調撥到 {places}。</translation>
    </message>
    <message>
        <source>Add to the stock.</source>
        <translation>請增加庫存。</translation>
    </message>
    <message>
        <source>Open a road to the site, or keep stock where there is one.</source>
        <translation>請搶通往該搶險點的道路，或將庫存放在有道路可達的地點。</translation>
    </message>
    <message>
        <source>Allow a later deadline, or keep stock nearer.</source>
        <translation>請放寬期限，或將庫存放在較近的地點。</translation>
    </message>
    <message>
        <source>Add storage within reach of the site.</source>
        <translation>請在來得及支援該搶險點的地點增加容量。</translation>
    </message>
    <message>
        <source>Keep more of the stock within reach of the site.</source>
        <translation>請將更多庫存放在來得及支援該搶險點的地點。</translation>
    </message>
    <message>
        <source>Allow more arrivals per step, or a later deadline.</source>
        <translation>請提高每時段到車數，或放寬期限。</translation>
    </message>
    <message>
        <source>Allow more departures per step, or a later deadline.</source>
        <translation>請提高每時段出車數，或放寬期限。</translation>
    </message>
    <message>
        <source>Add trucks, or allow a later deadline.</source>
        <translation>請增加卡車，或放寬期限。</translation>
    </message>
    <message>
        <source>Raise the shortage cost, or leave it blank, to have it delivered.</source>
        <translation>若要確保送達，請提高短缺成本，或將它留空。</translation>
    </message>
    <message>
        <source>Allow the search more time, or ease the deadline, the fleet or the slots.</source>
        <translation>請給搜尋更多時間，或放寬期限、車隊規模、每時段出車數與到車數。</translation>
    </message>
    <message>
        <source>the stockpiles within reach</source>
        <translation>來得及支援的儲備場</translation>
    </message>
    <message>
        <source>Smaller shortfalls, in {floods}, concern {materials} at {sites}.</source>
        <translation>其餘較小的缺口（{floods}）：{sites}短缺{materials}。</translation>
    </message>
    <message>
        <source>{floods} are short of {materials} at {sites}: by {units} at worst, in “{flood}”. {cause} {cure}</source>
        <translation>{cause}因此有 {floods}在{sites}短缺 {materials}；最嚴重的是「{flood}」，短缺 {units}。{cure}</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>增補</translation>
    </message>
    <message>
        <source>The cost to replace is blank where Materials gives no purchase cost: {materials}.</source>
        <translation>{materials} 未填採購單價，因此補回費用留白。</translation>
    </message>
    <message>
        <source>Lateness (tonnes × hours late) goes from {before} to {after}.</source>
        <translation>逾期量（噸數 × 晚到時數）由 {before} 變為 {after}。</translation>
    </message>
    <message>
        <source>{request} has all but {load} by {since}; heavier loads go first, so that comes at {finish}.</source>
        <translation>{request} 到 {since} 只差 {load}，但較重的車次先送，{finish} 才送齊。</translation>
    </message>
    <message>
        <source>{request} needs only {load}; heavier loads go first, so that comes at {finish}.</source>
        <translation>{request} 只需 {load}，但較重的車次先送，{finish} 才送齊。</translation>
    </message>
    <message>
        <source>{request} gets less</source>
        <translation>{request} 分到的器材減少</translation>
    </message>
    <message>
        <source>{request} ends {delay} later</source>
        <translation>{request} 延後 {delay}送齊</translation>
    </message>
    <message>
        <source>In a trial with priority it is complete at {finish}; {losses}.</source>
        <translation>試算設為優先：{finish} 送齊；{losses}。</translation>
    </message>
    <message>
        <source>In a trial with priority it is complete at {finish}, and no other request ends later.</source>
        <translation>試算設為優先：{finish} 送齊，其他需求的送齊時間不延後。</translation>
    </message>
    <message>
        <source>{load} for {requests} cannot be sent as things stand, and {late} will be late, by up to {delay}.</source>
        <translation>依目前狀況，{requests} 有 {load} 無法供應；{late} 將逾期，最多 {delay}。</translation>
    </message>
    <message>
        <source>That is the trucks&apos; own price, {rate} a tonne-km. Counting it may change what is worth moving.</source>
        <translation>這是卡車本身的費用（每噸公里 {rate}），未含在器材的運費內。計入後，值得調撥的內容可能不同。</translation>
    </message>
    <message>
        <source>What would other budgets, or the what-ifs, change?</source>
        <translation>預算或其他條件不同時，會有什麼差別？</translation>
    </message>
    <message>
        <source>{load} for {requests} cannot be sent as things stand.</source>
        <translation>依目前狀況，{requests} 有 {load} 無法供應。</translation>
    </message>
    <message>
        <source>{tonnes} t</source>
        <translation>{tonnes} 噸</translation>
    </message>
    <message>
        <source>Only to load nearer the sites, borrow {load}, brought to {stockpile} now</source>
        <translation>只為就近裝車、縮短車程，可立即借調 {load} 至 {stockpile}</translation>
    </message>
    <message>
        <source>{step}: lateness (tonnes × hours late) falls from {before} to about {after}.</source>
        <translation>{step}：逾期量（噸數 × 晚到時數）由 {before} 降為約 {after}。</translation>
    </message>
    <message>
        <source>No flood larger than those on record is allowed for; generated floods would add some.</source>
        <translation>未考量比歷史紀錄更大的洪災；改用合成洪災即可納入。</translation>
    </message>
    <message>
        <source>With only {trucks} there is no time for a breakdown or a slow road, so allow spare trucks.</source>
        <translation>只用 {trucks}時，沒有餘裕因應故障或道路壅塞，請另備預備車輛。</translation>
    </message>
    <message>
        <source>Far fewer may do, perhaps only {count}: allow the search more time before you sign.</source>
        <translation>所需車輛可能少得多，或許只要 {count} 輛：簽約前請延長搜尋時間。</translation>
    </message>
    <message>
        <source>Add trucks, and plan again.</source>
        <translation>請增加卡車後重新規劃。</translation>
    </message>
    <message>
        <source>Spending is weighed against the cost of {floods} in the period that the budget and the rents are for.</source>
        <translation>「期間」指預算與租金所涵蓋的時間（通常為一年）；支出是否划算，以期間內發生 {floods}來衡量。</translation>
    </message>
    <message>
        <source>about {trucks} in all</source>
        <translation>總共約 {trucks}</translation>
    </message>
    <message>
        <source>With a larger budget, serving {share} of floods in full would take {trucks}.</source>
        <translation>若增加預算以完全滿足 {share} 的洪災，則需要 {trucks}。</translation>
    </message>
    <message>
        <source>No budget was found that serves every flood: that also takes {needs}.</source>
        <translation>找不到能滿足每一場洪災的預算：除了經費，還需要{needs}。</translation>
    </message>
    <message>
        <source>On a detour: its time is an estimate</source>
        <translation>須改道，時間為推估</translation>
    </message>
    <message>
        <source>{requested} t were requested, and {delivered} t were delivered in {trips}.</source>
        <translation>需求共 {requested} 噸，已送達 {delivered} 噸，計 {trips}。</translation>
    </message>
    <message>
        <source>{load} left {stockpile} on {vehicle} at {time}, and was neither delivered nor returned.</source>
        <translation>{vehicle} 於 {time} 自 {stockpile} 載出的器材中，{load} 未送達，也未運回。</translation>
    </message>
    <message>
        <source>Detour: {km} km (estimate)</source>
        <translation>改道 {km} 公里（推估）</translation>
    </message>
    <message>
        <source>The distance includes an estimate, for a detour round a road that closed on the way: {vehicles}.</source>
        <translation>{vehicles} 因途中道路封閉而改道，距離含推估值。</translation>
    </message>
    <message>
        <source>{vehicle} is on its way from {stockpile} to {site} by a detour. Its time is an estimate.</source>
        <translation>{vehicle} 正由 {stockpile} 改道前往 {site}，預計時間為推估值。</translation>
    </message>
    <message>
        <source>Closed on your present trip, {drive}: {roads}.</source>
        <translation>您這一趟（{drive}）途經的 {roads} 已封閉。</translation>
    </message>
    <message>
        <source>Still to go: {trips}.</source>
        <translation>尚待執行 {trips}。</translation>
    </message>
    <message>
        <source>Best found for this sum</source>
        <translation>此金額下找到的最佳方案</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>調撥</translation>
    </message>
    <message>
        <source>Add {units}: more is available than “{start}” holds.</source>
        <translation>增補 {units}：可用量多於「{start}」的存量。</translation>
    </message>
    <message>
        <source>Remove {units}: less is available than “{start}” holds.</source>
        <translation>移除 {units}：可用量少於「{start}」的存量。</translation>
    </message>
    <message>
        <source>The trucks for the transfers come on top: about {cost}, for {trips} there and back.</source>
        <translation>調撥的卡車運費須另計：往返 {trips}，估計約 {cost}。</translation>
    </message>
    <message>
        <source>With the trucks for the transfers, that is over the budget.</source>
        <translation>加上調撥的卡車運費後會超出預算。</translation>
    </message>
    <message>
        <source>No plan of this cost moves fewer units.</source>
        <translation>在成本相同的方案中，沒有搬動更少的。</translation>
    </message>
    <message>
        <source>A plan of this cost that moves fewer units is not ruled out.</source>
        <translation>不排除有成本相同而搬動更少的方案。</translation>
    </message>
    <message>
        <source>Solver: {names}.</source>
        <translation>求解器：{names}。</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>For the whole flood, add at least {units} to the stock.</source>
        <translation>這場洪災各搶險點合計，庫存至少需增加 {units}。</translation>
    </message>
    <message>
        <source>It affects {floods}, and any shortage cost is part of the plan&apos;s cost.</source>
        <translation>共影響 {floods}；短缺成本（若有）已計入方案成本。</translation>
    </message>
    <message>
        <source>There is enough of every material for every flood.</source>
        <translation>每種器材都足以應付每一場洪災。</translation>
    </message>
    <message>
        <source>The run was stopped before every stockpile had been tried.</source>
        <translation>尚未試算完所有儲備場，運算即已停止。</translation>
    </message>
    <message>
        <source>No saving was found from more storage at any one stockpile.</source>
        <translation>單獨擴充任何一個儲備場的容量，都未發現能節省成本。</translation>
    </message>
    <message>
        <source>More storage pays best at {stockpile}: room for another {units} would save {saving} per flood on average.</source>
        <translation>擴充 {stockpile} 的容量最划算：再增加 {units}的空間，平均每場洪災可節省 {saving}。</translation>
    </message>
    <message>
        <source>{stockpiles} closed</source>
        <translation>關閉{stockpiles}</translation>
    </message>
    <message>
        <source>a budget of {money}</source>
        <translation>預算 {money}</translation>
    </message>
    <message>
        <source>{share} of floods covered</source>
        <translation>完全供應 {share} 的洪災</translation>
    </message>
    <message>
        <source>floods {share} larger</source>
        <translation>洪災規模增加 {share}</translation>
    </message>
    <message>
        <source>floods {share} smaller</source>
        <translation>洪災規模減少 {share}</translation>
    </message>
    <message>
        <source>“{name}” needs other purchases: this plan&apos;s own stock would serve at most {share} of floods in full.</source>
        <translation>「{name}」需要不同的採購：若照本方案備料，最多只能完全滿足 {share} 的洪災。</translation>
    </message>
    <message>
        <source>What if a yard closes, the money is cut, or the floods grow?</source>
        <translation>假如關閉儲備場、經費縮減或洪災變大，會怎麼樣？</translation>
    </message>
    <message>
        <source>“{name}” hurts most: {share} of floods run short, against {own} under the plan.</source>
        <translation>「{name}」的影響最大：{share} 的洪災會發生短缺，原方案為 {own}。</translation>
    </message>
    <message>
        <source>“{name}” leaves more short.</source>
        <translation>「{name}」會使短缺量增加。</translation>
    </message>
    <message>
        <source>“{name}” helps most: {share} of floods run short, against {own} under the plan.</source>
        <translation>「{name}」的改善最大：{share} 的洪災會發生短缺，原方案為 {own}。</translation>
    </message>
    <message>
        <source>No what-if makes a shortage likelier. With “{name}” the spending is {spending}, against {own}.</source>
        <translation>各假設方案都不會提高短缺機率。「{name}」的支出為 {spending}，原方案為 {own}。</translation>
    </message>
    <message>
        <source>No what-if makes a shortage likelier, or changes the cost of a flood.</source>
        <translation>各假設方案都不會提高短缺機率，也不會改變每場洪災的成本。</translation>
    </message>
    <message>
        <source>No what-if makes a shortage likelier. With “{name}” a flood costs {cost}, against {own}.</source>
        <translation>各假設方案都不會提高短缺機率。在「{name}」下，每場洪災的成本為 {cost}，原方案為 {own}。</translation>
    </message>
    <message>
        <source>This extract is cut off or damaged. Download it again, and let the download finish.</source>
        <translation>此圖資檔不完整或已損毀。請重新下載，並等候下載完成。</translation>
    </message>
    <message>
        <source>This is not an OpenStreetMap extract. Choose a .osm.pbf, .osm, .osm.gz or .osm.bz2 file.</source>
        <translation>這不是 OpenStreetMap 圖資檔。請選擇 .osm.pbf、.osm、.osm.gz 或 .osm.bz2 檔案。</translation>
    </message>
    <message>
        <source>This extract holds no roads. It may be cut off: download it again.</source>
        <translation>此圖資檔沒有任何道路，可能不完整，請重新下載。</translation>
    </message>
    <message>
        <source>Reading the extract</source>
        <translation>正在讀取圖資檔</translation>
    </message>
    <message>
        <source>This extract has no road within {km} km of the places. Choose one that covers them, and check that latitude and longitude are not swapped.</source>
        <translation>此圖資檔在各地點周圍 {km} 公里內沒有道路。請選擇涵蓋這些地點的圖資檔，並確認經緯度沒有對調。</translation>
    </message>
    <message>
        <source>Too few places have coordinates. Give the stockpiles and the sites a Latitude and a Longitude.</source>
        <translation>有坐標的地點太少。請為儲備場與搶險點填入緯度與經度。</translation>
    </message>
    <message>
        <source>{point} is outside the road map: no road is within {km} km. Correct the coordinates or clear them, or read an extract that covers this place.</source>
        <translation>{point} 在道路地圖範圍之外：{km} 公里內沒有道路。請更正或清除坐標，或改讀涵蓋此地點的圖資檔。</translation>
    </message>
    <message>
        <source>The self-test failed: {reason}</source>
        <translation>自我測試失敗：{reason}</translation>
    </message>
    <message>
        <source>The self-test passed. The expected cost is {cost:,.2f}.</source>
        <translation>自我測試通過。期望成本為 {cost:,.2f}。</translation>
    </message>
    <message>
        <source>The sample was not planned to its known optimum of {cost:,.2f}.</source>
        <translation>範例的規劃結果不等於已知的最佳值 {cost:,.2f}。</translation>
    </message>
    <message>
        <source>No font with Chinese characters was found.</source>
        <translation>找不到含有中文字的字型。</translation>
    </message>
    <message>
        <source>The window did not finish in time.</source>
        <translation>視窗未在時限內完成作業。</translation>
    </message>
    <message>
        <source>A sample was planned with no trips.</source>
        <translation>有範例的規劃結果沒有任何車次。</translation>
    </message>
    <message>
        <source>The sample&apos;s extract did not give the sample&apos;s distances.</source>
        <translation>範例圖資檔算出的距離與範例不符。</translation>
    </message>
    <message>
        <source>Gurobi could not solve a model (code {code}). Choose the solver HiGHS.</source>
        <translation>Gurobi 無法求解模型（代碼 {code}）。請改選 HiGHS 求解器。</translation>
    </message>
    <message>
        <source>HiGHS could not solve a model ({reason}). Look for extremely large or small figures in the project.</source>
        <translation>HiGHS 無法求解模型（{reason}）。請檢查專案中是否有極大或極小的數值。</translation>
    </message>
    <message>
        <source>There is no solver {name}. Choose auto, gurobi or highs.</source>
        <translation>沒有「{name}」這個求解器。請選擇 auto、gurobi 或 highs。</translation>
    </message>
    <message>
        <source>Gurobi&apos;s licence is missing or has expired. Renew it, or choose HiGHS.</source>
        <translation>Gurobi 沒有授權或授權已到期。請更新授權，或改選 HiGHS。</translation>
    </message>
    <message>
        <source>Gurobi is not installed. Install gurobipy, or choose HiGHS.</source>
        <translation>未安裝 Gurobi。請安裝 gurobipy，或改選 HiGHS。</translation>
    </message>
</context>
</TS>
