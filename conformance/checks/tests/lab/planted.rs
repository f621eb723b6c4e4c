//! A failing value, put anywhere in a good file, is never a clean pass.

use panelspec::Verdict;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::support::*;
use crate::workbook::workbook;

type Grid = Vec<Vec<String>>;

/// A good table with `|` between its cells, and where a failure goes in it.
#[derive(Clone, Copy, Debug)]
struct Good {
    table: &'static str,
    /// The column of the values, and what fails there.
    failing: (usize, &'static str),
}

const LONG: Good = Good {
    table: "sample|parameter|unit|value|notes\nS1|VDD|V|3.3|\nS2|VDD|V|3.2|dusty\nS3|VDD|V|3.4|",
    failing: (3, "3.9"),
};
const WIDE: Good = Good {
    table: "sample|CR|VDD [V]|notes\nS1|500|3.3|\nS2|510|3.2|dusty\nS3|490|3.4|",
    failing: (2, "3.9"),
};
const LOG: Good = Good {
    table: "sample|test|temperature [C]|hours|result|notes\nR1|1|85|240|pass|\nR2|1|90|250|pass|dusty",
    failing: (4, "fail"),
};

#[derive(Clone, Copy, Debug)]
enum Planting {
    /// In the place of a good value.
    Instead,
    /// In a copy of a row, above the header or anywhere below it.
    NewRow,
    /// In a cell of its own to the right of the value.
    NewCell,
    /// Over the remark.
    AsRemark,
    /// With its name, on a line of its own.
    Named,
}

#[derive(Clone, Copy, Debug)]
enum Saved {
    Delimited(&'static str),
    Workbook,
}

fn grid(table: &str) -> Grid {
    table.lines().map(|line| line.split('|').map(str::to_owned).collect()).collect()
}

fn plant(good: Good, planting: Planting, row: Index, place: Index) -> Grid {
    let mut grid = grid(good.table);
    let (column, failing) = good.failing;
    let row = 1 + row.index(grid.len() - 1);
    let width = grid[row].len();
    let place_for_row = place.index(grid.len() + 1);
    match planting {
        Planting::Instead => grid[row][column] = failing.to_owned(),
        Planting::NewRow => {
            let mut copy = grid[row].clone();
            copy[column] = failing.to_owned();
            grid.insert(place_for_row, copy);
        }
        Planting::NewCell => {
            grid[row].insert(column + 1 + place.index(width - column), failing.to_owned());
        }
        Planting::AsRemark => grid[row][width - 1] = failing.to_owned(),
        Planting::Named => {
            grid.insert(place_for_row, ["VDD", "3.9", "V"].map(str::to_owned).to_vec())
        }
    }
    grid
}

fn save(grid: &Grid, saved: Saved) -> Vec<u8> {
    let joined = |joint| grid.iter().map(|row| row.join(joint) + "\n").collect::<String>();
    match saved {
        Saved::Delimited(delimiter) => joined(delimiter).into_bytes(),
        Saved::Workbook => workbook(&[("Data", &joined("|"))]),
    }
}

/// How many verdicts are no pass; `None` if the file is refused.
fn faults(file: Vec<u8>) -> Option<usize> {
    let report = try_lab(A050, file).ok()?;
    Some(report.entries().filter(|entry| entry.verdict != Verdict::Pass).count())
}

fn assert_noticed(good: Good, planted: &Grid, saved: Saved, tests_not_run: usize) {
    assert_eq!(faults(save(&grid(good.table), saved)), Some(tests_not_run));
    let faults = faults(save(planted, saved));
    assert!(faults.is_none_or(|faults| faults > tests_not_run), "{planted:?}");
}

fn plantings() -> impl Strategy<Value = Planting> {
    use Planting::*;
    select(vec![Instead, NewRow, NewCell, AsRemark, Named])
}

fn savings() -> impl Strategy<Value = Saved> {
    use Saved::*;
    select(vec![Delimited(","), Delimited(";"), Delimited("\t"), Workbook])
}

proptest! {
    #![proptest_config(Config {
        cases: 48,
        rng_seed: RngSeed::Fixed(11),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn with_a_row_per_value(planting in plantings(), row: Index, place: Index, saved in savings()) {
        assert_noticed(LONG, &plant(LONG, planting, row, place), saved, 0);
    }

    #[test]
    fn with_a_row_per_sample(planting in plantings(), row: Index, place: Index, saved in savings()) {
        assert_noticed(WIDE, &plant(WIDE, planting, row, place), saved, 0);
    }

    #[test]
    fn in_a_log(planting in plantings(), row: Index, place: Index, saved in savings()) {
        assert_noticed(LOG, &plant(LOG, planting, row, place), saved, A050.reliability.len() - 1);
    }
}
