//! Look-up tables, and the colour conversion.

use panelspec_core::tables::{Cell, Grid, GridRow, YCbCr};
use panelspec_core::{Ratio, Unit};

use super::cell::is_blank;
use super::literals::radix_form;
use super::{Resolver, keep_all, optional, prose};
use crate::written::{self, At, Text};

impl Resolver<'_> {
    pub(super) fn grid(&mut self, name: &Text, grid: &written::Grid) -> Grid {
        let id = self.place(format!("grids.{name}"), name.span);
        let unit = grid.unit.as_ref().and_then(|unit| self.unit(unit)).unwrap_or(Unit::One);
        Grid {
            name: self.name(name),
            about: optional(&grid.about),
            source: prose(&grid.source),
            page: self.page(&grid.page),
            unit,
            columns: keep_all(grid.columns.iter().map(prose)),
            rows: keep_all(
                grid.rows.iter().map(|row| self.grid_row(id, row, grid.columns.len(), unit)),
            ),
            errata: self.errata(id, &grid.errata),
            ..Grid::BLANK
        }
    }

    fn grid_row(
        &mut self,
        grid: &str,
        row: &At<written::GridRow>,
        columns: usize,
        unit: Unit,
    ) -> GridRow {
        let id = self.place_once(
            format!("{grid}.{}", row.name),
            row.span,
            "give each row a name of its own",
        );
        if row.cells.len() != columns {
            self.fail::<()>(
                row.span,
                format!("this row has {} cells, for {columns} columns", row.cells.len()),
            );
        }
        let cells = keep_all(
            row.cells.iter().map(|cell| self.grid_cell(cell, unit).unwrap_or(Cell::Blank)),
        );
        GridRow {
            id,
            name: prose(&row.name),
            cells,
            errata: self.errata(id, &row.errata),
            ..GridRow::BLANK
        }
    }

    /// What starts like a number must be one, so that a slip does not quietly become text.
    fn grid_cell(&mut self, text: &Text, unit: Unit) -> Option<Cell> {
        let written = text.as_str();
        if is_blank(written) {
            Some(Cell::Blank)
        } else if radix_form(written).is_some() {
            Some(Cell::Number(Ratio::whole(self.integer(text)?.into())))
        } else if written
            .trim_start_matches(['+', '-', '.'])
            .starts_with(|first: char| first.is_ascii_digit())
        {
            Some(Cell::Number(self.amount(text, unit)?))
        } else {
            Some(Cell::Text(prose(text)))
        }
    }

    pub(super) fn ycbcr(&mut self, ycbcr: &written::YCbCr) -> Option<YCbCr> {
        let page = self.page(&ycbcr.page);
        let mut number = |text: Option<&Text>, default| {
            text.map_or(Some(default), |text| self.amount(text, Unit::One))
        };
        let [red_cr, green_cr, green_cb, blue_cb] =
            [&ycbcr.red_cr, &ycbcr.green_cr, &ycbcr.green_cb, &ycbcr.blue_cb]
                .map(|text| number(Some(text), Ratio::ZERO));
        Some(YCbCr {
            source: prose(&ycbcr.source),
            page,
            luma_gain: number(ycbcr.luma_gain.as_ref(), Ratio::ONE)?,
            luma_offset: number(ycbcr.luma_offset.as_ref(), Ratio::ZERO)?,
            averages_luma: ycbcr.averages_luma,
            red_cr: red_cr?,
            green_cr: green_cr?,
            green_cb: green_cb?,
            blue_cb: blue_cb?,
            ..YCbCr::BLANK
        })
    }
}
