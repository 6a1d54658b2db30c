"""The flood night's tables, described as `domain/schema.py` describes the season's."""

from dataclasses import replace

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.language import tr_later

_AS_NEEDED = tr_later("Blank where the entry does not need it.")
_OPTIONAL = tr_later("May be left blank.")


def _column(header: str, field: str, kind: Kind, tip: str, synonyms: str = "", blank: str = "") -> Column:
    return Column(header, field, kind, tip, blank, tuple(filter(None, synonyms.split("|"))))


# fmt: off
_VEHICLE = "plate|licence plate|license plate|registration|車號|車牌|車牌號碼|牌照號碼|車輛|車輛編號"
VEHICLE = _column(tr_later("Vehicle"), "vehicle", Kind.NAME, tr_later("A plate, or any name."), _VEHICLE)
TRUCK = _column(tr_later("Truck"), "truck", Kind.NAME, tr_later("Its type, as named in Trucks."),
                "truck type|type|vehicle type|車型|車種|卡車")
HOME = replace(schema.STOCKPILE, tip=tr_later("Where it starts the night."),
               synonyms=(*schema.STOCKPILE.synonyms, "base", "start", "location", "駐地", "待命地點", "停放地點"))
DRIVER = _column(tr_later("Driver"), "driver", Kind.TEXT, tr_later("The driver's name, for the order slips."),
                 "driver name|司機|駕駛|駕駛人|司機姓名|駕駛員", _OPTIONAL)
PHONE = _column(tr_later("Phone"), "phone", Kind.TEXT, tr_later("The driver's telephone number."),
                "telephone|mobile|tel|phone number|電話|手機|聯絡電話|連絡電話|行動電話", _OPTIONAL)
VEHICLES = Table(
    tr_later("Vehicles"), "vehicles", tr_later("The real trucks of a flood night."),
    (replace(VEHICLE, field="name"), TRUCK, HOME, DRIVER, PHONE),
    ("vehicle list", "車輛", "車輛清冊", "車輛名冊", "車籍"), optional=True,
)

TIME = _column(tr_later("Time"), "time", Kind.TEXT,
               tr_later("Date and clock time, such as 2026-08-07 23:10. After the first row, 23:10 is enough."),
               "when|date and time|datetime|timestamp|時間|時刻|日期時間|通報時間")
DAY = _column(tr_later("Date"), "day", Kind.TEXT, TIME.tip, "day|日期", _OPTIONAL)
"""Read where a log keeps its dates apart from its times, and never written."""
ENTRY = _column(tr_later("Entry"), "kind", Kind.NAME,
                tr_later("request, departed, delivered, returned, out of service, in service, closed, opened, "
                         "received, counted, breach or priority."),
                "kind|action|event|type|事項|類別|動作|事件|紀錄類別|項目")
REQUEST = _column(tr_later("Request"), "request", Kind.NAME,
                  tr_later("Its number or name. A later row with the same one replaces it, and zeros cancel it."),
                  "request no|request number|需求|需求編號|申請編號|案號|單號", _AS_NEEDED)
DUE = _column(tr_later("Due"), "due", Kind.TEXT, tr_later("When a request must be met."),
              "deadline|due by|needed by|期限|送達期限|需求時間|時限",
              tr_later("Blank: the site's deadline from Time."))
NOTE = _column(tr_later("Note"), "note", Kind.TEXT, tr_later("Anything that the next shift should know."),
               "notes|remark|remarks|comment|備註|說明|附註", _OPTIONAL)
UNITS = replace(schema.QUANTITY, field="units", tip=tr_later("Whole units of this material."), blank=_AS_NEEDED)
LOG = Table(
    tr_later("Log"), "log", tr_later("What happens on a flood night, with a row for each call."),
    (
        TIME, ENTRY, REQUEST, *(replace(each, blank=_AS_NEEDED) for each in (VEHICLE, schema.STOCKPILE, schema.SITE)),
        DUE, NOTE,
    ),
    ("duty log", "night log", "日誌", "值班日誌", "值班紀錄", "工作日誌"), UNITS, optional=True,
)
_POINT = tr_later("Of a new breach, or of a point on the road that closes or opens. In degrees, or as TWD97 metres.")
LATITUDE = _column(tr_later("Latitude"), "latitude", Kind.TEXT, _POINT, "lat|緯度", _AS_NEEDED)
LONGITUDE = _column(tr_later("Longitude"), "longitude", Kind.TEXT, _POINT, "lon|long|lng|經度", _AS_NEEDED)
LOG_WITH_POINTS = replace(LOG, columns=(*LOG.columns, LATITUDE, LONGITUDE))
"""How the log is written if the project has a road map."""

_KEPT = tr_later("Written by floodplanner when orders are issued. Leave it as it is.")
ORDERS = Table(
    tr_later("Orders"), "issues", tr_later("The orders that were issued. Each issue replaces the one before."),
    tuple(
        _column(header, field, Kind.TEXT, _KEPT, blank=_OPTIONAL)
        for header, field in (
            (tr_later("Issue"), "number"), (tr_later("Issued"), "time"), (VEHICLE.header, "vehicle"),
            (tr_later("Trip"), "trip"), (schema.STOCKPILE.header, "stockpile"), (schema.SITE.header, "site"),
            (tr_later("Start loading"), "start"), (tr_later("Unloaded by"), "finish"),
            (tr_later("Still to call"), "to_call"), (tr_later("Check code"), "basis"),
            (tr_later("Closed stretches"), "closed"),
        )
    ),
    across=UNITS, optional=True,
)

NIGHT = Table(
    tr_later("Night"), "", tr_later("How this night is being run."),
    (
        _column(tr_later("Soonest"), "soonest", Kind.TEXT, tr_later("yes: orders aim for the earliest finish."),
                blank=tr_later("Blank: they aim for the least cost.")),
        _column(tr_later("Drill clock"), "drill_clock", Kind.TEXT, tr_later("The time that a drill has reached."),
                blank=tr_later("Blank: this is no drill.")),
    ),
    optional=True,
)
"""It has one row, and its fields are the project's own."""
# fmt: on

TABLES = (VEHICLES, LOG, ORDERS, NIGHT)
YES = "yes"
