"""Clock times: as people type them, as they are shown, and on the time step."""

import math
import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr

_DAY = timedelta(days=1)
_ROC_YEAR_0 = 1911
_YEARS = range(1990, 2200)
# A due time a little in the past is one that has been missed; any other is still to come.
_MISSED = timedelta(hours=2)

_DAY_WORDS = {"昨": -1, "今": 0, "明": 1, "隔": 1, "翌": 1, "次": 1, "yesterday": -1, "today": 0, "tomorrow": 1}
_DAY_WORD = re.compile(r"([昨今明隔翌次])[天日]?|(yesterday|today|tomorrow)")
_MORNING, _AFTERNOON = r"上午|早上|清晨|凌晨|早|(?<![a-z])a\.?m\.?", r"下午|傍晚|(?<![a-z])p\.?m\.?"
_PART_OF_DAY = re.compile(
    f"(?P<am>{_MORNING})|(?P<pm>{_AFTERNOON})|(?P<noon>中午)|(?P<night>晚[上間]?|[深半午]?夜[間裡]?)"
)
_ASIDE = re.compile(r"\((?:週|周|星期)?[一二三四五六日天]\)|(?:週|星期)[一二三四五六日天]|中華民國|民國|西元|^'")
_WEEKDAY = re.compile(r"^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? (?=.*[a-z]{3})")
_CHINESE_NUMBER = re.compile(r"[一二兩三四五六七八九十]{1,3}(?=[月日號點時分])")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = r"(?P<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?"
_MONTH += r"|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\.?"
_NTH = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_YEAR_IF_ANY = r"(?:(?:,? |-)(?P<year>\d{4}|(?<=-)\d\d))?(?:,| at)? (?!20\d\d$)"
"""In 7 Aug 2026 the last figure is a year, and no 20:26."""
_DATES = (
    re.compile(f"{_NTH}[ -]?{_MONTH}{_YEAR_IF_ANY}"),
    re.compile(f"{_MONTH}[ -]?{_NTH}{_YEAR_IF_ANY}"),
    re.compile(r"(?P<year>\d{2,4}) ?[-/.年] ?(?P<month>\d\d?) ?[-/.月] ?(?P<day>\d\d?)(?: ?[日號]|t|,? |$)"),
    re.compile(r"(?P<first>\d\d?)[-/.](?P<second>\d\d?)[-/.](?P<year>\d{4})(?:,? |$)"),
    re.compile(r"(?P<year>\d{3,4})(?P<month>\d\d)(?P<day>\d\d)(?:t| |$|(?=\d{4}$))"),
    re.compile(r"(?P<month>\d\d?) ?[/月] ?(?P<day>\d\d?)(?: ?[日號]| |$)"),
)
_CLOCKS = (
    re.compile(r"(?P<hour>\d\d?) ?[:.h時點] ?(?P<minute>\d\d)(?:分|[:分](?P<second>\d\d)(?:\.\d+|秒)?)?"),
    re.compile(r"(?P<hour>\d\d?) ?[時點] ?(?:(?P<minute>\d)分|(?P<half>半)|整)?"),
    re.compile(r"(?P<hour>\d\d?)(?P<minute>\d\d)(?:h|時)?"),
)


def minutes(count: float) -> timedelta:
    return timedelta(minutes=min(count, 1e7))


def on_step(moment: datetime, step_min: float) -> datetime:
    """The first time step, counted from midnight, that is not before this moment."""
    midnight = datetime.combine(moment.date(), time())
    steps = math.ceil((moment - midnight) / minutes(step_min) - 1e-6)
    return min(midnight + minutes(steps * step_min), midnight + _DAY)


def clock_text(moment: datetime, now: datetime | None = None) -> str:
    """23:10 within twelve hours of `now`, where that can mean only one moment, and otherwise 8/7 23:10."""
    time = f"{moment.hour:02}:{moment.minute:02}"  # strftime imports at each call, which is slow once Qt is loaded.
    return time if now and abs(moment - now) < _DAY / 2 else f"{moment.month}/{moment.day} {time}"


def read_time(text: str, near: datetime | None, *, ahead: bool = False) -> datetime:
    """The moment meant by 2310, 下午11:10, 8/7 23:10, 7 Aug 23:10, 115/08/07 23:10 and so on. Raises InputError.

    With no date it is the one nearest to `near` or, for a due time (`ahead`), the next one after it.
    """
    rest = _ASIDE.sub(" ", unicodedata.normalize("NFKC", text).casefold())
    rest = _CHINESE_NUMBER.sub(_in_digits, _WEEKDAY.sub("", rest.strip()))
    word, part = _DAY_WORD.search(rest), _PART_OF_DAY.search(rest)
    rest = " ".join(_PART_OF_DAY.sub(" ", _DAY_WORD.sub(" ", rest, count=1), count=1).split())
    written = next(filter(None, (pattern.match(rest) for pattern in _DATES)), None)
    since_midnight = _clock(rest[written.end() :].strip() if written else rest, part.lastgroup if part else None)
    if since_midnight is None or (written and word):
        message = tr("“{text}” is not a time. Write it like 23:10, or with its date like 2026-08-07 23:10.")
        raise InputError(message.format(text=text))
    if written:
        return datetime.combine(_date(text, written.groupdict(), near), time()) + since_midnight
    if near is None:
        raise _no_date(text)
    moment = datetime.combine(near.date(), time()) + since_midnight
    if word:
        return moment + _DAY_WORDS[word[1] or word[2]] * _DAY
    earliest = near - (_MISSED if ahead else _DAY / 2)
    return earliest + (moment - earliest) % _DAY


def _in_digits(number: re.Match[str]) -> str:
    """八 is 8, 十一 is 11 and 二十三 is 23."""
    tens, ten, ones = number[0].replace("兩", "二").rpartition("十")
    digits = ((tens or "一") + (ones or "零")) if ten else ones
    return "".join(str(int(unicodedata.numeric(digit))) for digit in digits)


def _clock(text: str, part_of_day: str | None) -> timedelta | None:
    """The time since midnight. 24:00, and the small hours of a “night”, fall on the next day."""
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _CLOCKS)), None)
    if not found and not (part_of_day and re.fullmatch(r"\d\d?", text)):
        return None
    figures = found.groupdict() if found else {"hour": text}
    hour, minute, second = (int(figures.get(name) or 0) for name in ("hour", "minute", "second"))
    minute += 30 if figures.get("half") else 0
    if minute > 59 or second > 59 or (hour, minute, second) > (24, 0, 0) or (part_of_day == "am" and hour > 12):
        return None
    if part_of_day == "am":
        hour %= 12
    elif (part_of_day == "pm" and hour < 12) or (part_of_day == "noon" and hour < 3):
        hour += 12
    elif part_of_day == "night" and hour <= 12:
        hour += 24 if hour < 5 else 12
    return timedelta(hours=hour, minutes=minute, seconds=second)


def _date(text: str, figures: dict[str, str], near: datetime | None) -> date:
    """Where the year or the order of day and month is open, `near` settles it."""
    figures = {name: figure for name, figure in figures.items() if figure}
    is_named = figures.get("month", "").isalpha()
    if is_named:
        figures["month"] = str(_MONTHS.index(figures["month"][:3]) + 1)
    if "year" in figures:
        year = int(figures["year"])
        years = [year + {2: 2000, 3: _ROC_YEAR_0, 4: 0}[len(figures["year"])]]
    elif near:
        years = [near.year - 1, near.year, near.year + 1]
    else:
        raise _no_date(text)
    if "first" in figures:
        orders = [(figures["first"], figures["second"]), (figures["second"], figures["first"])]
    else:
        orders = [(figures["month"], figures["day"])]
    dates = set()
    for year in years:
        for month, day in orders:
            with suppress(ValueError):
                dates |= {date(year, int(month), int(day))} if year in _YEARS else set()
    # 07/08/26 and 7/8 are read otherwise in other countries, so they are trusted only close to the night.
    if len(dates) > 1 or len(figures.get("year", "")) < (2 if is_named else 3):
        dates = {each for each in dates if near and abs(each - near.date()) <= 14 * _DAY}
    if len(dates) != 1:
        raise InputError(tr("The date in “{text}” is not clear. Write it like 2026-08-07 23:10.").format(text=text))
    return dates.pop()


def _no_date(text: str) -> InputError:
    return InputError(tr("“{text}” needs its full date. Write it like 2026-08-07 23:10.").format(text=text))
