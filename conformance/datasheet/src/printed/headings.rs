//! What the columns of a table hold, by their headings.

use std::ops::Range;
use std::sync::LazyLock;

use panelspec_core::Unit;

use super::cells;
use crate::document::{Cell, Row};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Name,
    Signal,
    Symbol,
    Condition,
    Min,
    Typ,
    Max,
    /// One column in place of those three.
    Value,
    Unit,
    Note,
    Pin,
    Direction,
    Description,
    Command,
    Opcode,
}

/// The Latin letters of each heading in lower case, or its Chinese or Japanese, between spaces.
const SPELLINGS: [(Column, &str); 15] = [
    (Column::Min, "min minimum mini mim minvalue specmin minspec 最小 最小值 最小値"),
    (
        Column::Typ,
        "typ typical type nom nominal tpy typvalue spectyp typspec 典型 典型值 标准 标准值 標準 標準値",
    ),
    (Column::Max, "max maximum maxvalue specmax maxspec 最大 最大值 最大値"),
    (Column::Value, "value values rating ratings ratedvalue range limit 数值 额定值 定格値"),
    (Column::Unit, "unit units uint 单位 單位 単位"),
    (
        Column::Symbol,
        "symbol symbols symble sym pinname signalname name terminalname padname pinpadname pinsymbol \
         pinassignment 符号 符號 記号 引脚名称 引脚定义 管脚名称 名称 端子名",
    ),
    (Column::Name, "item items parameter parameters characteristics 项目 項目 参数 參數"),
    (Column::Signal, "signal signals 信号"),
    (
        Column::Condition,
        "condition conditions testcondition measuringconditions 条件 條件 测试条件",
    ),
    (Column::Note, "note notes remark remarks comment comments 备注 備註 備考"),
    (
        Column::Pin,
        "pin pinno no pinnumber pins pinnum pn terminal terminalno 引脚 引脚号 引脚序号 管脚 \
         管脚号 序号 端子",
    ),
    (Column::Direction, "io iop direction pintype iotype 方向"),
    (
        Column::Description,
        "description function functional functiondescription pinfunction pindescription 功能 \
         功能说明 功能描述 作用描述 描述 说明 機能",
    ),
    (Column::Command, "instruction command commandfunction commandname 指令 命令"),
    (Column::Opcode, "hex opcode code hexcode commandcode"),
];

static EACH_SPELLING: LazyLock<Vec<(Column, &str)>> = LazyLock::new(|| {
    let mut each = Vec::new();
    for (column, spellings) in SPELLINGS {
        each.extend(spellings.split(' ').map(|spelling| (column, spelling)));
    }
    each
});

pub(super) const LIMITS: [Column; 3] = [Column::Min, Column::Typ, Column::Max];
/// No heading has more bytes.
const LONGEST_HEADING: usize = 80;

#[derive(Clone, Debug, Default)]
pub(super) struct Headings {
    /// From the left.
    known: Vec<(Column, Range<usize>)>,
    /// The other cells of their rows, such as `Fast mode` over a minimum and a maximum.
    others: Vec<Cell>,
    /// The units of headings such as `Min. (V)`, by their first columns.
    units: Vec<(usize, String)>,
    /// Whether its values are headed as ratings, which those of a table of features never are.
    are_ratings: bool,
}

impl Column {
    /// A heading may be in two languages, or have one letter wrong.
    pub(super) fn named(heading: &str) -> Option<Self> {
        if heading.len() > LONGEST_HEADING {
            return None;
        }
        Self::spelt(heading).or_else(|| {
            let (one, other) = heading.split_once(['/', '\n'])?;
            let is_word = |text: &str| !text.trim().contains([' ', '/', '\n']);
            match (Self::spelt(one), Self::spelt(other)) {
                _ if !is_word(one) || !is_word(other) => None,
                (Some(one), Some(other)) if one != other => None,
                (one, other) => one.or(other),
            }
        })
    }

    fn spelt(heading: &str) -> Option<Self> {
        let mut letters = cells::latin(heading).to_ascii_lowercase();
        let is_latin = letters.contains(|char: char| char.is_ascii_alphabetic());
        letters.retain(
            |char| if is_latin { char.is_ascii_alphabetic() } else { char.is_alphabetic() },
        );
        if letters.len() < 2 {
            return None;
        }
        let mut near = None;
        for &(column, known) in EACH_SPELLING.iter() {
            if known == letters {
                return Some(column);
            }
            // One slip leaves one of its ends right, which is quick to see.
            let may_be_near = is_latin
                && known.len() >= 6
                && known.len().abs_diff(letters.len()) <= 1
                && known.is_ascii()
                && (letters.starts_with(&known[..2])
                    || letters.ends_with(&known[known.len() - 2..]));
            if near.is_none() && may_be_near && strsim::osa_distance(known, &letters) == 1 {
                near = Some(column);
            }
        }
        near
    }
}

/// `Min. (V)` or `Max [ns]`.
fn limit_with_unit(heading: &str) -> Option<(Column, String)> {
    let (name, unit) = heading.strip_suffix([')', ']'])?.split_once(['(', '['])?;
    let column = Column::named(name.trim()).filter(|column| LIMITS.contains(column))?;
    let unit = cells::unit(unit);
    let is_unit = unit.parse::<Unit>().is_ok_and(|unit| unit != Unit::One);
    is_unit.then_some((column, unit))
}

impl Headings {
    fn of(rows: &[Row]) -> Self {
        let mut headings = Self::default();
        for cell in rows.iter().flat_map(|row| &row.cells).filter(|cell| !cell.is_continued) {
            let is_rating = |start: &str| start.eq_ignore_ascii_case("rating");
            headings.are_ratings |= cell.text.get(..6).is_some_and(is_rating);
            let mut column = Column::named(&cell.text);
            if let Some((limit, unit)) = limit_with_unit(&cell.text) {
                column = Some(limit);
                headings.units.push((cell.columns.start, unit));
            }
            match column {
                Some(column) => headings.known.push((column, cell.columns.clone())),
                None if cell.text.len() <= LONGEST_HEADING => headings.others.push(cell.clone()),
                None => {}
            }
        }
        headings.known.sort_by_key(|(_, columns)| columns.start);
        headings
    }

    /// Min, typ and max may be printed further down than the other headings, or printed again.
    fn with_rest_of(mut self, earlier: &Self) -> Self {
        let rest = earlier.known.iter().filter(|(column, _)| !LIMITS.contains(column));
        self.known.extend(rest.cloned());
        self.known.sort_by_key(|(_, columns)| columns.start);
        self.others.clear();
        self
    }

    /// Those that start in `columns`.
    pub(super) fn within(&self, columns: &Range<usize>) -> Self {
        let mut part = self.clone();
        part.known.retain(|(_, own)| columns.contains(&own.start));
        part
    }

    /// Each heading, from the left.
    pub(super) fn each(&self) -> &[(Column, Range<usize>)] {
        &self.known
    }

    /// The unit in the heading of these columns, or an empty text.
    pub(super) fn unit_over(&self, columns: &Range<usize>) -> &str {
        let found = self.units.iter().find(|(start, _)| *start == columns.start);
        found.map_or("", |(_, unit)| unit)
    }

    /// What else is printed over all of `columns`.
    pub(super) fn title_over(&self, columns: &Range<usize>) -> Option<&str> {
        let is_over =
            |cell: &&Cell| cell.columns.start < columns.end && columns.start < cell.columns.end;
        self.others.iter().rfind(is_over).map(|cell| cell.text.as_str())
    }

    /// The columns headed `D7` to `D0`, if they hold each byte as it is sent. With no column for the
    /// level of D/C, they hold the parameters alone.
    pub(super) fn bits(&self) -> Option<Vec<Range<usize>>> {
        let levels = ["D/C", "D/C#", "D/CX", "DCX", "C/D", "RS", "A0"];
        self.others.iter().find(|cell| levels.contains(&cell.text.as_str()))?;
        let column = |bit: u8| {
            let cell = self.others.iter().find(|cell| cell.text.as_bytes() == [b'D', b'0' + bit]);
            cell.map(|cell| cell.columns.clone())
        };
        (0..8).rev().map(column).collect()
    }

    /// The columns under each heading of this kind, from the left.
    pub(super) fn all(&self, wanted: Column) -> impl Iterator<Item = Range<usize>> {
        let known = self.known.iter().filter(move |(column, _)| *column == wanted);
        known.map(|(_, range)| range.clone())
    }

    pub(super) fn has(&self, column: Column) -> bool {
        self.all(column).next().is_some()
    }

    /// The text of `row` under the headings of this kind.
    pub(super) fn text(&self, row: &Row, column: Column) -> String {
        let mut texts = Vec::from_iter(
            self.all(column).flat_map(|it| row.under(it)).map(|it| it.text.as_str()),
        );
        texts.dedup();
        texts.join("\n")
    }

    pub(super) fn are_of_limits(&self) -> bool {
        self.has(Column::Max) && (self.has(Column::Min) || self.has(Column::Typ))
            || self.has(Column::Min) && self.has(Column::Typ)
            || self.has(Column::Typ) && self.has(Column::Symbol) && self.has(Column::Unit)
            || self.are_of_values()
    }

    /// Whether one column holds each value or range.
    pub(super) fn are_of_values(&self) -> bool {
        self.has(Column::Value)
            && (self.has(Column::Symbol) || self.are_ratings && self.has(Column::Name))
            && self.has(Column::Unit)
            && !self.has_limit()
    }

    fn has_limit(&self) -> bool {
        self.has(Column::Min) || self.has(Column::Typ) || self.has(Column::Max)
    }

    pub(super) fn are_of_commands(&self) -> bool {
        self.has(Column::Command) && (self.has(Column::Opcode) || self.bits().is_some())
    }

    fn are_of_pins(&self) -> bool {
        let has_names = self.has(Column::Symbol) || self.has(Column::Signal);
        // The pads of a bare chip have no numbers.
        let has_direction = self.has(Column::Direction) || self.has(Column::Typ);
        let are_of_pads = has_direction && self.has(Column::Description);
        has_names && (self.has(Column::Pin) || are_of_pads) && !self.has(Column::Unit)
    }

    fn are_known(&self) -> bool {
        self.are_of_limits() || self.are_of_commands() || self.are_of_pins()
    }
}

/// The runs of rows under each set of headings, which may take one row or two.
pub(super) fn parts(rows: &[Row]) -> Vec<(Option<Headings>, &[Row])> {
    let mut parts = Vec::new();
    let mut current: Option<Headings> = None;
    let mut start = 0;
    for index in 0..rows.len() {
        let own = Headings::of(&rows[index..=index]);
        let is_divided_below =
            || rows.get(index + 1..index + 2).is_some_and(|next| Headings::of(next).has_limit());
        if !own.are_known() || own.are_of_values() && is_divided_below() {
            continue;
        }
        let above = index.saturating_sub(1).max(start);
        let over = Headings::of(&rows[above..index]);
        // The titles of several sets of limits may be all that stands over them.
        let has_sets = own.all(Column::Max).count().max(own.all(Column::Min).count()) > 1;
        let is_top = over.known.len() >= 2 || has_sets && above == 0;
        let first = if is_top { above } else { index };
        let mut headings = Headings::of(&rows[first..=index]);
        if let Some(earlier) = current.as_ref().filter(|earlier| earlier.are_of_limits())
            && headings.known.iter().all(|(column, _)| LIMITS.contains(column))
        {
            headings = headings.with_rest_of(earlier);
        }
        parts.push((current.replace(headings), &rows[start..first]));
        start = index + 1;
    }
    parts.push((current, &rows[start..]));
    parts
}
