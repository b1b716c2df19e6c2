"""A whole beam design, beside structural-lib-is456."""

from itertools import cycle

from structural_lib.api import design_and_detail_beam_is456

import calculators
from benchmarks.timing import medians, report

# 6 m, 300 × 500, M25 and Fe 500, with 30 mm of cover. The load differs on every call, within
# the range where the peer picks 20 mm bars: it refuses a d that its own bars do not give.
LOADS = [22 + step / 100 for step in range(20)]


def main() -> None:
    ours, theirs = cycle(LOADS), cycle(LOADS)
    beam = {"fck": 25, "fy": 500, "span_m": 6, "width_mm": 300, "clear_cover_mm": 30}

    def soffit(**changes: float | None) -> calculators.Sheet:
        inputs = {**beam, "depth_mm": 500, "dead_load_kn_m": next(ours), **changes}
        return calculators.run("beam-design", inputs)

    def peer() -> object:
        load = 1.5 * (next(theirs) + 3.75)
        return design_and_detail_beam_is456(
            units="IS456",
            beam_id="B1",
            story="1",
            span_mm=6000,
            mu_knm=load * 6**2 / 8,
            vu_kn=load * 6 / 2,
            b_mm=300,
            D_mm=500,
            d_mm=452,
            cover_mm=30,
            fck_nmm2=25,
            fy_nmm2=500,
        )

    if any(soffit().status != "pass" for _ in LOADS):
        raise SystemExit("The benchmark's beam does not pass.")
    times = medians(
        {
            "peer": peer,
            "soffit": soffit,
            "depth": lambda: soffit(depth_mm=None),
            "tight": lambda: soffit(clear_cover_mm=40),
            "stored": lambda: soffit().to_json(),
        },
        rounds=40,
    )
    report("structural-lib-is456, design and detail", times["peer"])
    lead = f"{times['peer'] / times['soffit']:.1f} times faster (aim: 5)"
    report("beam-design, bars chosen, every step recorded", times["soffit"], lead)
    lead = f"{times['peer'] / times['tight']:.1f} times faster"
    report("  when the first bars tried are over-reinforced", times["tight"], lead)
    report("  with the depth chosen too", times["depth"])
    report("  with the working typeset, drawn and made JSON", times["stored"])
