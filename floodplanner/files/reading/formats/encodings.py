"""Telling a text file's encoding."""

import codecs
import re
from contextlib import suppress

from floodplanner.domain.language import tr
from floodplanner.files.reading.grid import FileError, damaged

ENCODINGS = ("utf-8", "utf-16", "cp950", "cp1252", "gbk", "cp932", "cp949")
"""Those that are told automatically, and offered by name."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE_BYTES = 200_000
_IN_BOTH_SCRIPTS = (
    "一二三四五六七八九十上下中大小年月日北南西山水河川江湖海溪港堤岸道路里公市村新安平人工名品物料材量位地事件雨洪防汛"
    "沙砂石土袋包存用使合需求起距分程行期的不有在是第所站放器材消波混凝米尺口生害情出入本"
)
# Wrongly decoded, a text is a random draw from thousands of characters. Rightly decoded, it is rich in these.
_FREQUENT = {
    "cp950": _IN_BOTH_SCRIPTS + "倉庫數點颱風災塊噸單個備註儲場搶險離時間終迄總計東區鄉鎮縣橋號編稱項豪臺台鐘現盤無凱",
    "gbk": _IN_BOTH_SCRIPTS + "仓库数点台风灾块吨单个备注储场抢险离时间终总计东区乡镇县桥号编称项暴钟现盘无资凯"
    "倉庫數點颱風災塊噸單備註儲場離時間",
    "cp932": _IN_BOTH_SCRIPTS + "倉庫数点台風災単個備考場離時間終計東区町県橋号豪資付在のうをにはとがブロックトン",
    "cp949": "가간강거계고곡관구군기낙날남내노늄니다단대도동두래량로록루류리마매머명모목무문미물바발방보부북블비"
    "사산상서선성소수시신안야양여연영용우울원위월유의이인일자장재저적전점정제주중지진집짜착창천청출"
    "태톤평포품풍피하한합항해현호홍화",
}
_LEAST_FREQUENT_SHARE = 0.3
_DECLARED = re.compile(rb"""\s*<.{0,2000}?charset\s*=\s*["']?(big5|gb2312|gbk|shift_jis|euc-kr)""", re.I | re.S)
_CODE_PAGES = {"big5": "cp950", "gb2312": "gbk", "gbk": "gbk", "shift_jis": "cp932", "euc-kr": "cp949"}
# Where Windows puts the characters that an office makes for itself: lead bytes, and the first private code point.
_USER_DEFINED = ((0xFA, 0xFE, 0xE000), (0x8E, 0xA0, 0xE311), (0x81, 0x8D, 0xEEB8), (0xC6, 0xC8, 0xF672))


def decode(contents: bytes, chosen: str = "") -> tuple[str, str]:
    """The text, and a note if its encoding had to be guessed. A byte-order mark overrules any choice."""
    marked = next((encoding for mark, encoding in _MARKS.items() if contents.startswith(mark)), "")
    encoding = marked or chosen or _unicode(contents)
    if encoding:
        return _strictly(contents, encoding), ""
    if declared := _DECLARED.match(contents):
        return _strictly(contents, _CODE_PAGES[declared[1].decode().lower()]), ""
    encoding, *others = _code_pages(contents)
    note = tr("The text was read as {encoding}. If names look garbled, choose its encoding.")
    if others:
        note = tr("The text was read as {encoding}, but could be {others}. If names look garbled, choose its encoding.")
    return _strictly(contents, encoding), note.format(encoding=encoding, others=", ".join(others))


def _code_pages(contents: bytes) -> list[str]:
    """The likeliest first: Taiwan's, unless another clearly reads better. A few rare characters may fit several."""
    start = re.search(rb"[\x80-\xff]", contents)
    sample = contents[start.start() if start else 0 :][:_SAMPLE_BYTES]
    texts = {}
    for encoding in (*_FREQUENT, "cp1252"):
        with suppress(UnicodeDecodeError):
            decoder = codecs.getincrementaldecoder(encoding)(__name__)
            texts[encoding] = decoder.decode(sample, final=len(sample) < _SAMPLE_BYTES)
    letters = {name: {each for each in texts.get(name, "") if not each.isascii()} for name in _FREQUENT}
    hits = {name: len(letters[name].intersection(frequent)) for name, frequent in _FREQUENT.items()}
    best = max(hits, key=hits.__getitem__)
    is_chinese = "cp950" in texts and _reads_as_chinese(texts["cp950"])
    is_rich = hits[best] >= max(2, _LEAST_FREQUENT_SHARE * min(len(letters[best]), 60))
    if is_rich and (not is_chinese or hits[best] >= hits["cp950"] + 2):
        return [best]
    if is_chinese:
        return ["cp950", *(name for name in ("gbk", "cp949") if name in texts and _has_no_ascii_byte(letters["cp950"]))]
    if "cp1252" in texts and _reads_as_western(texts["cp1252"]):
        return ["cp1252"]
    message = tr("The encoding of this file cannot be told. Save it as CSV UTF-8, or choose its encoding: {likely}.")
    raise FileError(message.format(likely=", ".join(texts or ENCODINGS)))


def _user_defined(error: UnicodeError) -> tuple[str, int]:
    """Python's Big5 lacks the characters that offices add for rare names. Windows reads them as private ones."""
    if isinstance(error, UnicodeDecodeError) and error.encoding in ("cp950", "big5"):
        lead, trail = error.object[error.start : error.start + 2].ljust(2, b"\0")
        for first, last, code_point in _USER_DEFINED:
            if first <= lead <= last and (0x40 <= trail <= 0x7E or 0xA1 <= trail <= 0xFE):
                place = 157 * (lead - first) + trail - (0x40 if trail < 0x80 else 0x62)
                return chr(code_point + place), error.start + 2
    raise error


codecs.register_error(__name__, _user_defined)


def _unicode(contents: bytes) -> str:
    sample = contents[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    if len(re.findall(rb"[\x00-\x08\x0e-\x19]", sample)) > 2 + len(sample) / 50:
        raise damaged()
    # UTF-8 with a few stray bytes is still UTF-8: any code page would garble all the rest.
    text = contents.decode("utf-8", "replace")
    wrong = text.count("\ufffd") - contents.count("\ufffd".encode())
    right = len(text) - len(text.encode("ascii", "ignore")) - wrong
    return "utf-8" if wrong <= right / 2 else ""


def _strictly(contents: bytes, encoding: str) -> str:
    try:
        return contents.decode(encoding, __name__).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = contents[: error.start].decode(encoding, "replace").count("\n") + 1
        message = tr("Line {line} is not valid {encoding} text. Retype it, or choose the file's encoding.")
        raise FileError(message.format(line=line, encoding=encoding)) from error
    except (LookupError, UnicodeError) as error:
        message = tr("“{encoding}” is not a known encoding. Choose one of: {known}.")
        raise FileError(message.format(encoding=encoding, known=", ".join(ENCODINGS))) from error


def _reads_as_chinese(text: str) -> bool:
    """Western accents often decode as Big5 too, but as rare characters that stand alone inside Latin words."""
    letters = {each for each in text if not each.isascii()}
    pairs = [each.encode("cp950", "replace") for each in letters if not "\ue000" <= each <= "\uf8ff"]
    common = sum(0xA1 <= pair[0] <= 0xC6 for pair in pairs)
    in_words = re.search(r"[^\x00-\x7f]{2}", text) or any(pair[0] <= 0xC6 and pair[-1] >= 0xA1 for pair in pairs)
    foreign = len(pairs) >= 16 and _has_no_ascii_byte(letters)
    return common >= max(0.7 * len(pairs), 0.4 * len(letters)) and bool(in_words) and not foreign


def _has_no_ascii_byte(letters: set[str]) -> bool:
    """Four in ten Big5 characters end in an ASCII byte. None of mainland China's or Korea's do."""
    return all(each.encode("cp950", "replace")[-1] >= 0xA1 for each in letters)


def _reads_as_western(text: str) -> bool:
    return not re.search(r"[\x80-\x9f\xa1-\uffff]{4}", text)
