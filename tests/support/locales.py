"""What the tests in other languages share."""
import gettext

from harness import PROGRAMS

LOCALES = ("de_DE", "zh_CN")


def catalogue(locale: str) -> gettext.NullTranslations:
    """The messages of Reins as built, and then those of GTK."""
    messages = gettext.translation(
        "reins", PROGRAMS.parent / "po", [locale], fallback=locale == "en"
    )
    messages.add_fallback(gettext.translation("gtk40", languages=[locale], fallback=True))
    return messages
