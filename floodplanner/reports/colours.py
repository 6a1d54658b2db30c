"""One colour for each material, the same in the window, in Excel and in print; and the inks of the reports."""

from itertools import cycle

from floodplanner.domain.project import Project

HEADING, MUTED, RULE, SHADE, ALERT = "#17456B", "#5B6670", "#D3D9DE", "#EEF3F7", "#B3261E"

FIRM, CAUTION = "#1B6B45", "#9A5B00"
"""Advice that holds across its range, and advice that does not."""

RIVAL = "#E69F00"
"""Current practice, beside a plan that is drawn in the colour of headings."""

# Okabe and Ito's colours, then some of Paul Tol's. Both sets are made for colour-blind readers; the hues that vanish on
# a white or a dark ground are left out.
PALETTE = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
    "#999933",
    "#AA4499",
    "#44AA99",
    "#CC6677",
    "#DDCC77",
    "#117733",
    "#8877CC",
    "#EE8866",
    "#888888",
)


def material_colours(project: Project) -> dict[str, str]:
    """`#RRGGBB` by material name. Past the palette's length the colours repeat."""
    return {material.name: colour for material, colour in zip(project.materials, cycle(PALETTE))}
