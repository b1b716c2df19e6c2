"""The working of a column under factored load and biaxial moment."""

from collections.abc import Sequence
from math import atan2, degrees, hypot

from calculators.codes.is456 import biaxial
from calculators.codes.is456.column_detailing import BARS, MOST_PERCENT
from calculators.columns.figures import diagrams
from calculators.columns.figures.section import draw_section
from calculators.columns.parts import detailing, layout
from calculators.columns.parts.inputs import DesignInputs, LoadCase
from calculators.columns.parts.layout import Steel
from calculators.columns.strength import case as working
from calculators.columns.strength import curves, limits, search
from calculators.columns.strength.rating import Column, Ratings, rate
from calculators.core.figure import Figure
from calculators.core.formula import Quantity
from calculators.core.numbers import ratio
from calculators.core.units import KN, KNM, MM2, M
from calculators.core.worksheet import GREATEST_UTILISATION, Worksheet, exceeds
from calculators.mechanics.ultimate import Section

REQUIRED = Quantity("Steel required", "A_sc_req", MM2, BARS)


def work(given: DesignInputs) -> Worksheet:
    cases = given.cases()
    sheet = limits.begin(given)

    sheet.heading("slenderness", "Slenderness")
    column = Column.of(sheet, given, given.biaxial_method == "load-contour")
    outline, steel = column.outline, _steel(sheet, given, column, cases)
    section, ratings = column.section(steel.bars), rate(column, [steel.bars], cases)
    strength, tried, order = ratings.strengths[0], ratings.combinations, ratings.worst_first
    worst = int(order[0])
    case, rows = cases[worst], ratings.rows(worst)

    limits.record_section(sheet, given, outline, steel)
    squash = sheet.step(
        biaxial.squash_load, f_ck=given.fck, A_g=outline.area, A_sc=steel.area, f_y=given.fy
    )
    sheet.note("No load may exceed the lesser of P_0 and P_uz.")
    loads = [each.axial_kn * KN for each in cases]
    working.check_axial(sheet, loads, strength)
    sheet.report(squash_load_kn=squash / KN)
    if given.load_cases:
        _name_worst(sheet, cases, ratings)

    if column.bending:
        working.record_moments(sheet, section, column.bending, strength, case)
    working.tabulate_combinations(sheet, tried, rows)
    by_contour, by_surface = (max(rows, key=r.__getitem__) for r in (tried.contour, tried.exact))
    exponent = working.record_contour(sheet, section, tried, by_contour, loads[worst], squash)
    if not column.by_contour:
        sheet.note("This ratio is for comparison only. The exact check below decides.")
    axis = working.record_exact(sheet, section, tried, by_surface)
    _check_bending(sheet, column, cases, ratings, worst)

    sheet.heading("required", "Steel required")
    telling = [cases[index] for index in order[: search.FEW]]
    _record_required(sheet, search.least_steel(column, steel.bars, cases, telling), outline.area)

    sheet.heading("detailing", "Detailing")
    ties = detailing.detail(sheet, given, outline, steel)
    detailing.check_spacing(sheet, outline, steel)

    sheet.heading("quantities", "Quantities")
    length = max(given.unsupported_length_m, given.unsupported_length_y_m or 0) * M
    detailing.measure(sheet, outline, steel, ties, length)

    sheet.report(
        utilisation=max(check.utilisation for check in sheet.checks if not check.detailing)
    )
    sheet.summary = f"{outline} with {steel}" + (f", {ties}" if ties else "")
    if not given.has_steel and (not sheet.passes or exceeds(ratings.exact.max(), 1)):
        sheet.warn("No bars that fit this section meet every rule. The nearest are shown.")
    sheet.leaves_out(
        "Shear (Cl 40), and ductile detailing (IS 13920).",
        "The effect of the additional moments on the beams and footing that hold the column.",
        "The length limit of a column with one end unrestrained (Cl 25.3.2).",
        "Laps, and the arrangement of cross-ties, which is drawn only as a guide (Cl 26.5.3.2).",
    )
    sheet.figure(lambda: draw_section(outline, steel, ties, axis))
    _draw(sheet, section, ratings, case, (by_contour, by_surface), exponent)
    return sheet


def _steel(
    sheet: Worksheet, given: DesignInputs, column: Column, cases: Sequence[LoadCase]
) -> Steel:
    if not given.has_steel:
        bars, faces = search.choose_bars(column, given, cases)
        given = given.model_copy(update={"bars": bars, "bar_layout": faces})
    if given.bars:
        faces = given.bar_layout or "four-faces"
        sheet.report(bars=str(given.bars), bar_layout=None if column.outline.circular else faces)
    return layout.steel_given(given, column.outline)


def _name_worst(sheet: Worksheet, cases: Sequence[LoadCase], ratings: Ratings) -> None:
    order = ratings.worst_first.tolist()
    working.record_case(sheet, cases[order[0]], len(cases))

    def rows() -> list[list[str]]:
        every = working.case_rows(cases, ratings, contour=True)
        return [every[index] for index in order]

    sheet.table(
        "Load cases, worst first", [*working.CASE_COLUMNS, "Cl 39.6 ratio", "Verdict"], rows
    )


def _check_bending(
    sheet: Worksheet, column: Column, cases: Sequence[LoadCase], ratings: Ratings, worst: int
) -> None:
    symmetrical = ratings.strengths[0].symmetrical
    if column.by_contour:
        sheet.check(
            "Biaxial bending, load contour",
            ratings.contour[worst].item(),
            at_most=1,
            clause=biaxial.CLAUSE,
            advice="Add steel, or make the section larger."
            if exceeds(ratings.exact.max(), 1)
            else "Add steel, or choose the exact check, which this section passes.",
        )
    if column.by_contour and not symmetrical:
        sheet.note("Cl 39.6 presumes symmetrical bars. These are not, so this check applies too.")
    if not (column.by_contour and symmetrical):
        working.check_exact(sheet, ratings.exact[worst].item())

    doubtful = ratings.exact * (ratings.contour <= 1)
    if exceeds(doubtful.max(), 1):
        name = cases[int(doubtful.argmax())].name
        sheet.warn(
            f"Cl 39.6 passes {f'“{name}”' if name else 'this load'}, but it lies outside the exact "
            f"surface, with a ratio of {ratio(doubtful.max())}. Add steel."
        )


def _record_required(sheet: Worksheet, area: float | None, gross: float) -> None:
    if area is None:
        sheet.note("No area of steel in these places would pass. Make the section larger.")
        return
    source = "The least that passes with these bars scaled in place, and no less than 0.8 %"
    sheet.report(steel_required_mm2=sheet.value(REQUIRED, area, source))
    if exceeds(area, MOST_PERCENT / 100 * gross):
        sheet.note("That is more than the 6 % allowed. Make the section larger.")


def _draw(
    sheet: Worksheet,
    section: Section,
    ratings: Ratings,
    case: LoadCase,
    rows: tuple[int, int],
    exponent: float,
) -> None:
    """`rows` are the worst combinations by Cl 39.6 and by the exact surface."""
    tried, strength, (by_contour, row) = ratings.combinations, ratings.strengths[0], rows
    about_x, about_y = tried.moment_x[row].item() / KNM, tried.moment_y[row].item() / KNM
    direction, inside = atan2(about_y, about_x), not exceeds(tried.exact[row], 1)
    sheet.figure(
        lambda: diagrams.draw_diagram(
            curves.branches(section, direction, strength.symmetrical),
            curves.describe(degrees(direction)),
            diagrams.Load((hypot(about_x, about_y), case.axial_kn), inside),
        )
    )
    tension, squash = section.limits()
    if not tension.item() < case.axial_kn * KN < squash.item():
        return

    def draw_contour() -> Figure:
        by_clause = []
        if tried.contour[by_contour] < GREATEST_UTILISATION:
            x, y = (each.moment[by_contour].item() / KNM for each in (tried.about_x, tried.about_y))
            quadrant = tried.moment_x[by_contour].item(), tried.moment_y[by_contour].item()
            by_clause = diagrams.load_contour(
                (x, y), exponent, None if strength.symmetrical else quadrant
            )
        ring, load = (
            curves.contours(section, [case.axial_kn])[0],
            diagrams.Load((about_x, about_y), inside),
        )
        return diagrams.draw_contour(ring, case.axial_kn, load, by_clause)

    sheet.figure(draw_contour)
