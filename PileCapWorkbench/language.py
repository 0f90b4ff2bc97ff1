"""Texts in the reader's language, from Qt's translation files in `translations`.

A source text may have fields, %1 to %9. Since finished texts are matched against these, formulas
and messages are translated where they are shown, and the solvers need know no language.
"""

import functools
import re
from pathlib import Path
from xml.etree import ElementTree

from solvers.model.names import require_choice

LANGUAGES = ("en", "pt-BR")
FOLDER = Path(__file__).parent / "translations"
_FIELD = re.compile(r"%([1-9])")
_QUOTED = re.compile(r'("[^"]*")')
_DECIMAL = re.compile(
    r"(?<![\w.])(?<!Bastos )(?<!6118 )(?<!6122 )(\d+)\.(\d+)(?!\.?\d)|(?<=[Ø/])(\d+)\.(\d+)"
)
_JOINTS = ("\n", ". ", "; ", ": ", ", ")


def read_catalogue(code: str) -> dict[str, str]:
    messages = ElementTree.parse(FOLDER / f"PileCap_{code}.ts").iter("message")
    pairs = ((each.findtext("source"), each.findtext("translation")) for each in messages)
    return {source: translation for source, translation in pairs if source and translation}


def _pattern(source: str) -> re.Pattern[str]:
    return re.compile("(.*?)".join(map(re.escape, _FIELD.split(source)[::2])), re.DOTALL)


class Language:
    def __init__(self, code: str) -> None:
        self.code, self._plain = code, {} if code == "en" else read_catalogue(code)
        with_fields = sorted(
            filter(_FIELD.search, self._plain), key=lambda s: -len(_FIELD.sub("", s))
        )
        self._patterns = [
            (max(_FIELD.split(s)[::2], key=len), _pattern(s), self._plain[s]) for s in with_fields
        ]
        self._translated = functools.lru_cache(maxsize=20_000)(self._translate)

    def _translate(self, text: str) -> str:
        if text in self._plain or not re.search("[A-Za-z]{2}", text):
            return self._plain.get(text, text)
        if text != text.strip():
            return text.replace(text.strip(), self._translated(text.strip()))
        for words, pattern, translation in self._patterns:
            if words in text and (match := pattern.fullmatch(text)):
                return _FIELD.sub(lambda field: self._translated(match[int(field[1])]), translation)
        joint = next((each for each in _JOINTS if each in text), None)
        return joint.join(map(self._translated, text.split(joint, 1))) if joint else text

    def _around_quotes(self, text: str, has_numbers: bool) -> str:
        """What stands in quotes is a user's own text or a key, and stays as it is."""
        if self.code == "en" or text in self._plain:
            return self._plain.get(text, text)
        quoted = _QUOTED.findall(text)
        numbers = iter(range(len(quoted)))
        text = self._translated(_QUOTED.sub(lambda _: f'"\0{next(numbers)}"', text))
        if has_numbers:
            text = _DECIMAL.sub(lambda number: number[0].replace(".", ","), text)
        return re.sub('"\0(\\d+)"', lambda mark: quoted[int(mark[1])], text)

    def words(self, text: str) -> str:
        """Leaves numbers alone, as the clauses of a standard need."""
        return self._around_quotes(text, has_numbers=False)

    def __call__(self, text: str) -> str:
        return self._around_quotes(text, has_numbers=True)


@functools.cache
def language_named(code: str) -> Language:
    require_choice("language", code, LANGUAGES)
    return Language(code)
