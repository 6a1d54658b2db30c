"""The project's tables: the one description behind the template, the readers, the checks and the window's tables."""

from dataclasses import replace

from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.language import tr_later

NO_ROAD_MARK = "x"
MOST_STEPS = 10_000
MOST_UNITS = 1e9
_ZERO = tr_later("Blank: 0.")
_NO_LIMIT = tr_later("Blank: no limit.")
_OPTIONAL = tr_later("May be left blank.")


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split("|"))


def _name(header: str, tip: str, synonyms: str, field: str = "name", blank: str = "") -> Column:
    return Column(header, field, Kind.NAME, tip, blank, _words(synonyms))


def _number(header: str, field: str, tip: str, synonyms: str, blank: str = "", unit: str = "") -> Column:
    return Column(header, field, Kind.NUMBER, tip, blank, _words(synonyms), unit)


def _size(header: str, field: str, tip: str, synonyms: str, unit: str, blank: str = "") -> Column:
    return Column(header, field, Kind.NUMBER, tip, blank, _words(synonyms), unit, positive=True)


def _count(header: str, field: str, tip: str, synonyms: str, blank: str = "", lowest: int = 0) -> Column:
    return Column(header, field, Kind.WHOLE, tip, blank, _words(synonyms), lowest=lowest, highest=MOST_UNITS)


def _degrees(header: str, field: str, synonyms: str, limit: int) -> Column:
    tip = tr_later("In decimal degrees, for the map and for distances by road.")
    return Column(header, field, Kind.NUMBER, tip, _OPTIONAL, _words(synonyms), "°", -limit, limit)


def _percent(header: str, field: str, tip: str, synonyms: str, blank: str, positive: bool = False) -> Column:
    return Column(header, field, Kind.NUMBER, tip, blank, _words(synonyms), "%", highest=100, positive=positive)


def _shown_as(label: str, column: Column, chinese: str) -> Column:
    """A table that is copied from the window, in either language, can be read back."""
    return replace(column, label=label, synonyms=(*column.synonyms, label.partition(" (")[0].lower(), chinese))


def _format_2(*columns: Column) -> tuple[Column, ...]:
    return tuple(replace(column, since_format=2) for column in columns)


_STOCKPILE = (
    "stockpile|depot|warehouse|store|yard|storage|storage site|stockpile site|supply point"
    "|儲備點|儲備場|儲備地點|儲放地點|儲存地點|存放地點"
    "|備料場|備料點|堆置場|堆置點|堆置地點|料場|倉庫|供給點|儲料場|防汛倉庫"
)
_SITE = (
    "site|breach site|breach|location|place|demand point|demand site"
    "|地點|搶險地點|搶險點|搶修地點|災點|災害地點|破堤點|破堤地點|潰堤點|潰堤地點|需求點|需求地點|工區|位置"
    "|levee|堤段|堤防|護岸"
)
_MATERIAL = (
    "item|supply|commodity|product|resource|variable"
    "|材料|物料|物資|品項|品名|項目|備料|器材|防汛器材|防汛材料|防汛備料|材料種類"
)
_WEIGHT = "weight|unit weight|重量|單位重量"
_VOLUME = "volume|unit volume|體積|單位體積|材積"
_BY_WEIGHT = tr_later("Leave every volume blank to load trucks by weight alone.")

STOCKPILE = _name(tr_later("Stockpile"), tr_later("A place where stock is kept."), _STOCKPILE, "stockpile")
SITE = _name(tr_later("Site"), tr_later("A place that may need material in a flood."), _SITE, "site")
MATERIAL = _name(tr_later("Material"), tr_later("A kind of material, counted in whole units."), _MATERIAL)
_SCENARIO = _name(tr_later("Scenario"), tr_later("One possible flood."), "flood|case|情境|情景|想定|洪水情境")
_LATITUDE = _degrees(tr_later("Latitude"), "latitude", "lat|緯度", 90)
_LONGITUDE = _degrees(tr_later("Longitude"), "longitude", "lon|long|lng|經度", 180)
QUANTITY = _count(
    tr_later("Quantity"), "demand", tr_later("Whole units of this material needed at the site."),
    "qty|amount|units|count|demand|used|quantity used|stock|on hand"
    "|數量|需求量|使用量|用量|使用數量|庫存|庫存量|存量|現有數量|庫存數量|結存|結存數量|領用數量|消耗量",
    _ZERO,
)  # fmt: skip

# fmt: off
SETTING = _name(tr_later("Setting"), tr_later("What is being set."), "parameter|item|key|設定|設定項目|項目|參數")
VALUE = Column(tr_later("Value"), "value", Kind.TEXT, tr_later("Its value."), _OPTIONAL, _words("值|數值|設定值|內容"))
SETTINGS = Table(
    tr_later("Settings"), "settings", tr_later("The deadline, the times that every trip takes, and the budget."),
    (
        Column(tr_later("Name"), "name", Kind.TEXT, tr_later("The title on reports."), _OPTIONAL,
               _words("project|project name|title|名稱|專案名稱|計畫名稱")),
        Column(tr_later("Currency"), "currency", Kind.TEXT, tr_later("The unit of every cost, such as NTD."), _OPTIONAL,
               _words("幣別|貨幣|幣值")),
        _size(tr_later("Deadline (h)"), "deadline_h", tr_later("Hours within which all material must arrive."),
              "time limit|horizon|期限|時限|完成期限|搶險時限", "h", tr_later("Blank: 24 hours.")),
        _size(tr_later("Time step (min)"), "step_min", tr_later("Trips start and finish on these steps."),
              "step|時間間隔|時間步長|時段長度|時階", "min", tr_later("Blank: 10 minutes.")),
        _size(tr_later("Speed (km/h)"), "speed_kmh", tr_later("Used where no travel time is given."),
              "truck speed|車速|速度|行車速度", "km/h", tr_later("Blank: 50 km/h.")),
        _number(tr_later("Loading (min)"), "loading_min", tr_later("Minutes to load one truck."),
                "loading time|裝車|裝載|裝載時間|裝車時間|裝貨時間", tr_later("Blank: 20 minutes."), "min"),
        _number(tr_later("Unloading (min)"), "unloading_min", tr_later("Minutes to unload one truck."),
                "unloading time|卸貨|卸載|卸載時間|卸車時間|卸貨時間", tr_later("Blank: 20 minutes."), "min"),
        *_format_2(
            _number(tr_later("Budget"), "budget",
                    tr_later("The most to spend on purchases, transfers and the stockpiles' fixed costs."),
                    "spending limit|預算|預算上限|經費上限", _NO_LIMIT),
            _size(tr_later("Floods in the period"), "floods_in_period",
                  tr_later("How many floods the decision must last for. It may be a fraction."),
                  "floods in period|floods per period|期間洪水次數|期間洪水場數", "", tr_later("Blank: 1.")),
            _percent(tr_later("Floods to cover (%)"), "cover_percent",
                     tr_later("The share of floods that must have no shortage at all."),
                     "cover|coverage|涵蓋率|保障率", _ZERO),
            _percent(tr_later("Weight on worst floods (%)"), "tail_weight_percent",
                     tr_later("0 plans for the cost of an average flood, and 100 for that of the worst floods."),
                     "tail weight|最嚴重洪水權重", _ZERO),
            _percent(tr_later("Worst floods (%)"), "tail_percent",
                     tr_later("The share of floods that count as the worst."),
                     "tail share|最嚴重洪水比例", tr_later("Blank: 10."), positive=True),
            _number(tr_later("Transfer haulage per tonne-km"), "haulage_per_t_km",
                    tr_later("What the trucks cost in a transfer between stockpiles, on top of the materials' rates."),
                    "調撥每噸公里運費", _ZERO),
            _count(tr_later("Events behind generated floods"), "generated_from",
                   tr_later("How many past events the synthetic floods were drawn from. Generating them fills it in."),
                   "合成洪災所依據的事件數", tr_later("Blank: as many as the history has.")),
        ),
    ),
    _words("setting|parameters|設定|參數|基本設定"),
)
"""Its columns are the sheet's rows, under the headers `SETTING` and `VALUE`."""

MATERIALS = Table(
    tr_later("Materials"), "materials", tr_later("What is stocked, how much there is, and what it costs to move."),
    (
        MATERIAL,
        _number(tr_later("Weight (t)"), "weight_t", tr_later("Tonnes of one unit."), _WEIGHT, unit="t"),
        _number(tr_later("Volume (m3)"), "volume_m3", tr_later("Cubic metres of one unit."), _VOLUME, _BY_WEIGHT,
                "m3"),
        _shown_as(tr_later("Handling cost per unit"), replace(_number(
            tr_later("Handling cost"), "handling_cost", tr_later("The cost of loading and unloading one unit."),
            "handling|裝卸成本|裝卸費|裝卸費用|吊運費|搬運成本"),
            if_missing=tr_later("This figure is missing. Enter it, or 0 if handling is not paid for separately.")),
            "每單位裝卸成本"),
        _shown_as(tr_later("Cost per unit per km"), replace(_number(
            tr_later("Transport cost per km"), "cost_per_km",
            tr_later("The cost of carrying one unit one km. Trucks' own costs go in Trucks and in Settings."),
            "cost per km|transport cost|每公里運費|每公里運輸成本|運輸成本|運費"),
            if_missing=tr_later("This figure is missing. Enter it, or 0 if your rates are per truck, in Trucks.")),
            "每單位每公里運費"),
        _count(tr_later("Available"), "available", tr_later("Whole units to place among the stockpiles."),
               "stock|total stock|units available|quantity|可用量|可用數量|現有數量|總量|庫存|庫存量|數量"),
        _number(tr_later("Shortage cost"), "shortage_cost", tr_later("The cost of each unit that is not delivered."),
                "penalty|shortage penalty|短缺成本|缺料成本|缺貨成本|缺料罰款", tr_later("Blank: demand must be met.")),
        *_format_2(_number(tr_later("Purchase cost"), "purchase_cost",
                           tr_later("The price of one unit, delivered to any stockpile."),
                           "purchase price|unit price|price|採購成本|採購單價|購置成本|購買成本|單價",
                           tr_later("Blank: it cannot be bought."))),
    ),
    _words("material|items|器材|防汛器材|材料|物料|物資|備料"),
)

CAPACITY = _count(tr_later("Capacity"), "capacity", tr_later("The most units of this material that fit. 0: none."),
                  "limit|max|容量|儲存容量|上限|容量上限", _NO_LIMIT)
STOCKPILES = Table(
    tr_later("Stockpiles"), "stockpiles", tr_later("Where stock can be kept, and how much of each material fits."),
    (
        _name(STOCKPILE.header, STOCKPILE.tip, _STOCKPILE),
        _count(tr_later("Departures per step"), "departures_per_step",
               tr_later("How many trucks can leave in one time step."),
               "departures|每時段出車數|每時段發車數|出車數", tr_later("Blank: 1."), 1),
        _LATITUDE, _LONGITUDE,
        *_format_2(_number(tr_later("Fixed cost"), "fixed_cost",
                           tr_later("Rent and upkeep for the period, paid if the stockpile holds anything."),
                           "fixed costs|rent|固定成本|固定費用|租金|年租金", _ZERO)),
    ),
    _words(f"depots|warehouses|{_STOCKPILE}"),
    CAPACITY,
)

SITES = Table(
    tr_later("Sites"), "sites", tr_later("Where material may be needed in a flood."),
    (
        _name(SITE.header, SITE.tip, _SITE),
        _count(tr_later("Arrivals per step"), "arrivals_per_step",
               tr_later("How many trucks can finish unloading in one time step."),
               "arrivals|每時段到車數|每時段抵達數|到車數", tr_later("Blank: 1."), 1),
        _LATITUDE, _LONGITUDE,
        *_format_2(_size(tr_later("Deadline (h)"), "deadline_h",
                         tr_later("Hours within which this site's material must arrive, if sooner than the project's."),
                         "time limit|期限|時限|完成期限|搶險時限", "h", tr_later("Blank: the project's deadline."))),
    ),
    _words(f"breach sites|locations|{_SITE}"),
)

TRUCKS = Table(
    tr_later("Trucks"), "trucks", tr_later("The types of truck, and what each can carry."),
    (
        _name(tr_later("Truck"), tr_later("A type of truck."), "truck type|vehicle|type|卡車|貨車|車輛|車型|車種"),
        _shown_as(tr_later("Payload (t)"), _size(
            tr_later("Weight (t)"), "weight_t", tr_later("The most tonnes that one truck carries."),
            f"{_WEIGHT}|載重量", "t"), "載重"),
        _shown_as(tr_later("Load space (m3)"), _size(
            tr_later("Volume (m3)"), "volume_m3", tr_later("The most cubic metres that one truck carries."),
            f"{_VOLUME}|容積", "m3", tr_later("Blank: it is loaded by weight alone.")), "載貨容積"),
        _count(tr_later("Fleet"), "fleet", tr_later("How many trucks of this type there are."),
               "fleet size|count|車隊|車隊規模|車輛數|數量", _NO_LIMIT),
        _number(tr_later("Cost per km"), "cost_per_km", tr_later("The cost of driving one km, loaded or empty."),
                "每公里成本|每公里費用|每公里運費", _ZERO),
        _number(tr_later("Cost per truck"), "cost_per_truck", tr_later("The cost of calling out one truck."),
                "fixed cost|每車成本|每車費用|出車費|固定成本", _ZERO),
    ),
    _words("truck|vehicles|fleet|卡車|貨車|車輛|車型"),
)

DISTANCE = Column(
    tr_later("Distance (km)"), "distances_km", Kind.NUMBER, tr_later("Km by road, or x where there is no road."), "",
    _words("dist|road distance|length|距離|里程|路程|運距|道路距離|公里數"), "km", highest=100_000,
)
DISTANCES = Table(
    tr_later("Distances"), "distances_km", tr_later("Km by road from each stockpile to each site."), (STOCKPILE,),
    _words("distance|distance matrix|距離|距離表|距離矩陣|里程|里程表|運距"), DISTANCE,
)

TRAVEL_TIME = Column(
    tr_later("Travel time (min)"), "travel_min", Kind.NUMBER, tr_later("Minutes of driving, one way."),
    tr_later("Blank: from distance and speed."),
    _words("time|driving time|drive time|duration|journey time|時間|行車時間|行駛時間|旅行時間|運送時間|車程"
           "|所需時間|運輸時間|車行時間|預估時間|預估車程|耗時"), "min", highest=1e6,
)
TRAVEL_TIMES = Table(
    tr_later("Travel times"), "travel_min", tr_later("Minutes of driving from each stockpile to each site."),
    (STOCKPILE,), (*TRAVEL_TIME.synonyms, "travel time", "times", "driving times"), TRAVEL_TIME, optional=True,
)

PROBABILITY = Column(
    tr_later("Probability"), "probability", Kind.NUMBER,
    tr_later("From 0 to 1, repeated on each row of the scenario. Together the scenarios add up to 1."),
    tr_later("Blank on all rows: equally likely."), _words("prob|likelihood|chance|機率|發生機率|概率"), highest=1,
)
SCENARIOS = Table(
    tr_later("Scenarios"), "scenarios", tr_later("The floods to plan for, with a row for each site that is hit."),
    (_SCENARIO, PROBABILITY, SITE), _words("scenario|floods|情境|情景|想定|洪水情境"), QUANTITY,
)

EVENT = _name(
    tr_later("Event"), tr_later("A past flood."),
    "typhoon|flood|storm|disaster|incident|flood event|事件|颱風|災害|災害事件|颱洪事件|豪雨事件|颱風豪雨|水災|場次",
)
DATE = Column(tr_later("Date"), "date", Kind.DATE, tr_later("The day that the flood began."), _OPTIONAL,
              _words("event date|start date|when|日期|發生日期|災害日期|事件日期|發生時間|時間|年月日"))
HISTORY = Table(
    # English Excel keeps the sheet name History for itself. Release 1.0 wrote it all the same.
    tr_later("Flood history"), "history",
    tr_later("What past floods used. With no scenarios, each event counts as one."),
    (EVENT, DATE, SITE),
    _words("history|events|demand history|歷史|歷史紀錄|歷史記錄|歷史事件|歷年紀錄|使用紀錄"), QUANTITY,
    optional=True,
)

ALLOCATION = _name(tr_later("Allocation"), tr_later("A named way to place the stock. Current is today's."),
                   "配置|配置方案|方案|分配")
ALLOCATIONS = Table(
    tr_later("Allocations"), "allocations", tr_later("Today's stock, and other ways to place it."),
    (ALLOCATION, STOCKPILE), _words("allocation|配置|配置方案|庫存|現有庫存"),
    _count(QUANTITY.header, "units", tr_later("Whole units of this material at the stockpile."), "stock", _ZERO),
    optional=True,
)

CLOSURES = Table(
    tr_later("Closures"), "closures", tr_later("Roads that are closed in a scenario."),
    (
        _SCENARIO, STOCKPILE,
        _name(SITE.header, tr_later("The far end of the closed road."), _SITE, "site",
              tr_later("Blank: the whole stockpile is cut off.")),
    ),
    _words("closure|road closures|closed roads|封路|道路封閉|道路中斷|封閉道路"), optional=True,
)
"""Its `field` is an attribute of each scenario."""

MINIMUM = _count(tr_later("Minimum stock"), "minimum_stock",
                 tr_later("The fewest units of this material that the stockpile must keep."),
                 "minimum|min|最低存量|最低庫存|安全存量", _ZERO)
MINIMUM_STOCK = Table(
    MINIMUM.header, "minimum_stock", tr_later("What each stockpile must keep, whatever the plan."), (STOCKPILE,),
    _words("minimum stocks|safety stock|最低存量|最低庫存|最低儲備量|安全存量|安全庫存"), MINIMUM, optional=True,
)

TRANSFER_DISTANCE = replace(
    DISTANCE, field="transfer_km", blank=tr_later("Blank: estimated as the shortest way through one site.")
)
TRANSFER_DISTANCES = Table(
    tr_later("Transfer distances"), "transfer_km", tr_later("Km by road from each stockpile to each other stockpile."),
    (STOCKPILE,), _words("transfer distance|調撥距離|調運距離|移運距離"), TRANSFER_DISTANCE, optional=True,
)

_AS_PROJECT = tr_later("Blank: as in the project.")
WHAT_IFS = Table(
    tr_later("What-ifs"), "what_ifs",
    tr_later("Changes to try beside the plan. They leave the other sheets as they are."),
    (
        _name(tr_later("What-if"), tr_later("Its name, repeated on each of its rows."), "name|假設方案|名稱"),
        _name(tr_later("Closed stockpile"), tr_later("A stockpile that may hold nothing."), "closed|關閉的儲備場",
              "closed", _OPTIONAL),
        replace(SETTINGS.column("budget"), blank=_AS_PROJECT),
        replace(SETTINGS.column("cover_percent"), blank=_AS_PROJECT),
        Column(tr_later("Flood size (%)"), "flood_percent", Kind.NUMBER,
               tr_later("Every flood's demand, where 100 is as entered."), _AS_PROJECT, _words("洪災規模"), "%",
               lowest=10, highest=1000),
        replace(TRUCKS.column("name"), field="truck", tip=tr_later("The type of truck whose fleet changes."),
                blank=_OPTIONAL),
        replace(TRUCKS.column("fleet"), blank=_AS_PROJECT),
    ),
    _words("what-if|假設方案|假設方案清單"), optional=True,
)
# fmt: on

TABLES = (
    SETTINGS, MATERIALS, STOCKPILES, SITES, TRUCKS, DISTANCES, TRAVEL_TIMES, SCENARIOS, HISTORY, ALLOCATIONS, CLOSURES,
    MINIMUM_STOCK, TRANSFER_DISTANCES, WHAT_IFS,
)  # fmt: skip
"""In the workbook's order."""
MATRICES = (DISTANCES, TRAVEL_TIMES, TRANSFER_DISTANCES)
"""The tables whose cells may be marked as no road."""


def listing_across(table: Table) -> Table:
    """The table whose names head the further columns of this one."""
    if table is TRANSFER_DISTANCES:
        return STOCKPILES
    return SITES if table in MATRICES else MATERIALS
