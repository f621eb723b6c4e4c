//! Collects the measured chromaticities for their picture.

use panelspec_core::Quantity;
use panelspec_core::tables::{Measure, Row};

use super::catalog::{Catalog, Parameter};
use super::judge::judge;
use super::sample::Sample;
use crate::report::figure::{Colour, Figure, Picture};

const COLOURS: [(&str, Measure, Measure); 4] = [
    ("Red", Measure::RedX, Measure::RedY),
    ("Green", Measure::GreenX, Measure::GreenY),
    ("Blue", Measure::BlueX, Measure::BlueY),
    ("White", Measure::WhiteX, Measure::WhiteY),
];

/// Each colour that the datasheet limits, with the items of its x and y.
pub(super) struct Colours(Vec<(usize, usize, Colour)>);

impl Colours {
    pub(super) fn of(catalog: &Catalog) -> Self {
        let colour = |(name, x_measure, y_measure)| {
            let (x, y) = (catalog.measuring(x_measure)?, catalog.measuring(y_measure)?);
            let point = |cell: fn(&Row) -> Option<Quantity>| {
                let at = |item: usize| Some(cell(catalog.items[item].row)?.value.to_f64());
                at(x).zip(at(y))
            };
            let tolerance = point(Row::min).zip(point(Row::max)).map(<[_; 2]>::from);
            let is_primary = x_measure != Measure::WhiteX;
            Some((
                x,
                y,
                Colour {
                    name,
                    is_primary,
                    typical: point(Row::typ),
                    tolerance,
                    measured: Vec::new(),
                },
            ))
        };
        Self(COLOURS.into_iter().filter_map(colour).collect())
    }

    pub(super) fn add(&mut self, catalog: &Catalog, sample: &Sample) {
        for (x_item, y_item, colour) in &mut self.0 {
            let ys = sample.of(Parameter::Item(*y_item));
            for (x, y) in sample.of(Parameter::Item(*x_item)).iter().zip(ys) {
                let verdicts = [(*x_item, x), (*y_item, y)].map(|(item, reading)| {
                    judge(catalog, sample, item, reading.value, reading).finding.verdict
                });
                let point = (x.value.nominal.to_f64(), y.value.nominal.to_f64());
                colour.measured.push((point, verdicts[0].worst(verdicts[1])));
            }
        }
    }

    /// The picture, if any colour was measured.
    pub(super) fn figure(&self) -> Option<Figure> {
        self.0.iter().any(|(.., colour)| !colour.measured.is_empty()).then(|| Figure {
            caption: "Chromaticity in CIE 1931. Each box is the tolerance of the datasheet, and \
                      its + the typical value."
                .to_owned(),
            picture: Picture::Chromaticity(
                self.0.iter().map(|(.., colour)| colour.clone()).collect(),
            ),
        })
    }
}
