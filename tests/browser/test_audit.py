"""The audit measures only a sample of each kind of text, and must still find a single fault."""

import pytest

from tests.browser.audit import serious_faults

_PAGE = """<!doctype html><html lang="en"><title>A page</title><main><h1>A page</h1>
<div><p hidden>Unseen</p><p hidden>Unseen</p><p>x</p><p>+</p>{0}</div>{0}<div>{0}</div>{1}</main>"""
_SOUND = "<p>Some words</p>" * 20


@pytest.mark.parametrize(
    ("last", "found"),
    [
        ("<p>Sound</p>", []),
        ('<p style="color: #bbb">Pale</p>', ["color-contrast"]),
        ('<div style="background: #222"><p>On a dark ground</p></div>', ["color-contrast"]),
        ('<div style="opacity: 0.2"><p>Faded</p></div>', ["color-contrast"]),
        (
            '<div style="color: #bbb"><p hidden>No</p><p hidden>No</p><p>x</p><p>y</p><p>Pale</p>',
            ["color-contrast"],
        ),
    ],
)
def test_one_fault_is_found_among_many_sound_paragraphs(browser, last, found):
    with browser.new_page() as page:
        page.set_content(_PAGE.format(_SOUND, last))
        assert [rule for rule, *_ in serious_faults(page)] == found
