"""axe-core's audit of accessibility."""

from axe_playwright_python.sync_playwright import Axe

# The rules whose findings can change with the colours or with the width of the screen.
OF_APPEARANCE = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"]

# Contrast takes most of axe's time. Two elements are of one kind if they, and all that encloses
# them, have the same tags, classes, states and computed colours. Two of each kind are measured.
_CHOOSE = """([include, exclude]) => {
    const looks = ['color', 'backgroundColor', 'backgroundImage', 'opacity', 'fontSize',
        'fontWeight', 'textShadow', 'position', 'mixBlendMode'];
    const kinds = new Map(), counts = new Map();
    const visit = (element, above) => {
        const style = getComputedStyle(element);
        const own = [above, element.localName, element.getAttribute('class'), element.disabled,
            element.ariaDisabled, ...looks.map(name => style[name])].join('|');
        if (!kinds.has(own)) kinds.set(own, kinds.size);
        const text = [...element.childNodes].filter(node => node.nodeType === Node.TEXT_NODE)
            .map(node => node.data).join('');
        // Axe passes over mere signs, and is lenient with a single character.
        const kind = `${kinds.get(own)} ${Math.min(2, text.match(/[a-z0-9]/gi)?.length ?? 0)}`;
        const counted = element.checkVisibility({visibilityProperty: true})
            && !exclude.some(selector => element.closest(selector));
        if (counted) counts.set(kind, (counts.get(kind) ?? 0) + 1);
        element.toggleAttribute('data-measured', !counted || counts.get(kind) <= 2);
        for (const child of element.children) visit(child, kinds.get(own));
    };
    document.querySelectorAll(include).forEach((root, which) => visit(root, `root ${which}`));
    axe.configure({rules: [{id: 'color-contrast', selector: '[data-measured]'}]});
}"""
_RUN = """async ([context, rules]) => {
    const options = {resultTypes: ['violations'], preload: false};  // file:// forbids preloading
    const found = await axe.run(context, rules ? {...options, runOnly: rules} : options);
    return found.violations.filter(fault => ['serious', 'critical'].includes(fault.impact))
        .flatMap(fault => fault.nodes.slice(0, 3)
            .map(node => [fault.id, node.html.slice(0, 200), node.failureSummary]));
}"""


def serious_faults(page, *, include="html", exclude=(), rules=None):
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    page.evaluate(_CHOOSE, [include, list(exclude)])
    return page.evaluate(_RUN, [{"include": [include], "exclude": list(exclude)}, rules])
