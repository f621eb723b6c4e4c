//! Collects the measured chromaticities for their picture.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Quantity, Verdict};

use super::catalog::{Catalog, Parameter};
use super::judge::judge_reading;
use super::sample::Sample;
use crate::report::figure::{Colour, Figure, Picture};

const COLOURS: [(&str, Measure, Measure); 4] = [
    ("Red", Measure::RedX, Measure::RedY),
    ("Green", Measure::GreenX, Measure::GreenY),
    ("Blue", Measure::BlueX, Measure::BlueY),
    ("White", Measure::WhiteX, Measure::WhiteY),
];

/// The picture has this many points of each colour and verdict. More would only cover each other.
const MOST_POINTS: usize = 10_000;

/// Each colour that the datasheet limits.
pub(super) struct Colours(Vec<Plotted>);

struct Plotted {
    x_item: usize,
    y_item: usize,
    colour: Colour,
    /// How many points it has, by verdict.
    counts: [usize; 4],
}

impl Colours {
    pub(super) fn of(catalog: &Catalog) -> Self {
        let mut all = Vec::new();
        for (name, x_measure, y_measure) in COLOURS {
            let Some(x_item) = catalog.measuring(x_measure) else { continue };
            let Some(y_item) = catalog.measuring(y_measure) else { continue };
            let point = |cell: fn(&Row) -> Option<Quantity>| {
                let at = |item: usize| Some(cell(catalog.item(item).row)?.value.to_f64());
                at(x_item).zip(at(y_item))
            };
            let colour = Colour {
                name,
                is_primary: x_measure != Measure::WhiteX,
                typical: point(Row::typ),
                tolerance: point(Row::min).zip(point(Row::max)).map(<[_; 2]>::from),
                measured: Vec::new(),
            };
            all.push(Plotted { x_item, y_item, colour, counts: [0; 4] });
        }
        Self(all)
    }

    pub(super) fn add(&mut self, catalog: &Catalog, sample: &Sample) {
        for Plotted { x_item, y_item, colour, counts } in &mut self.0 {
            let ys = sample.of(Parameter::Item(*y_item));
            for (x, y) in sample.of(Parameter::Item(*x_item)).zip(ys) {
                let of_x = judge_reading(catalog, sample, *x_item, x.value, &x);
                let of_y = judge_reading(catalog, sample, *y_item, y.value, &y);
                let verdict = Verdict::worst(of_x.finding.verdict, of_y.finding.verdict);
                if counts[verdict as usize] < MOST_POINTS {
                    counts[verdict as usize] += 1;
                    let point = (x.value.nominal.to_f64(), y.value.nominal.to_f64());
                    colour.measured.push((point, verdict));
                }
            }
        }
    }

    /// The picture, if any colour was measured.
    pub(super) fn figure(&self) -> Option<Figure> {
        self.0.iter().any(|plotted| !plotted.colour.measured.is_empty()).then(|| Figure {
            caption: "Chromaticity in CIE 1931. Each box is the tolerance of the datasheet, and \
                      its + the typical value."
                .to_owned(),
            picture: Picture::Chromaticity(
                self.0.iter().map(|plotted| plotted.colour.clone()).collect(),
            ),
        })
    }
}
