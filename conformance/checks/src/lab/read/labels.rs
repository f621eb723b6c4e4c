//! The words with which people head columns and label rows.

use crate::sheet::folded;

pub(in crate::lab) const SAMPLE: &[&str] = &[
    "sample",
    "sampleid",
    "samplename",
    "sampleno",
    "samplenumber",
    "serial",
    "serialnumber",
    "serialno",
    "sn",
    "dut",
    "id",
];
pub(super) const CONDITION: &[&str] = &["condition", "conditions", "testcondition"];

/// What a record is filed by. Numbers are at home there.
const BOOKKEEPING: &str = "no nr number index id serial sn date time timestamp year week day month \
    lot batch model part pn order po qty quantity count pcs samples operator inspector station \
    fixture rig shift rev revision version report document form page step run datum phone";
/// The set-up that a record was made in.
const SURROUNDINGS: &str = "temperature temp ta ambient humidity rh distance warm";
/// Words that make a label one of measurements, whatever else it says.
const MEASURING: &str = "value values measured measurement reading result retest";

/// Headings over words.
const REMARKS: &str = "note notes comment comments remark remarks result verdict";

const FAILURES: &str = "fail failed ng nok reject rejected";

/// Values that a panel has or should have: one outside the datasheet's limits is worth a word.
const LEVELS: &str = "average avg ave mean median mode xbar x̄ min minimum max maximum lowest \
    highest worst best typ typical nominal nom target standard mittelwert moyenne 平均 平均值 平均値 \
    最小 最小值 最小値 最大 最大值 最大値";
const LIMITS: &str = "limit limits lsl usl lcl ucl ll ul lower upper spec specs specification \
    tolerance tol criteria criterion requirement required datasheet grenzwert soll sollwert 上限 下限 \
    规格 規格 規格値";
const STATISTICS: &str = "total sum count range spread delta margin stdev stddev stdv std sd dev \
    deviation sigma σ variance var cv rsd cp cpk cpl cpu pp ppk yield judge judgement judgment \
    result verdict summe standardabweichung 标准差 標準差 標準偏差 判定";
/// Words that only qualify those above, as in `lower limit of the lot`.
const QUALIFIERS: &str = "of the all lot overall value values low high";

/// Letters that name a statistic only next to others, since samples may go by letters too.
const LETTERS: &str = "n r s";

/// What a row holds, going by its label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::lab) enum RowRole {
    Sample,
    /// A mean, an extreme or a target.
    Level,
    /// A spread, a count or an index.
    Statistic,
    Limit,
}

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// The runs of letters, in lower case.
fn words(text: &str) -> impl Iterator<Item = String> {
    let is_letter = |char: char| char.is_alphabetic() || char == '\u{304}';
    text.split(move |char| !is_letter(char)).filter(|word| !word.is_empty()).map(str::to_lowercase)
}

/// Whether a heading, whole, is one of those that keep the books.
pub(super) fn is_bookkeeping(heading: &str) -> bool {
    let is_listed = |word: String| has(BOOKKEEPING, &word);
    SAMPLE.contains(&folded(heading).as_str())
        || (labels_bookkeeping(heading) && words(heading).all(is_listed))
}

/// Whether a text such as `Test date` or `Ambient [°C]` labels a number that is no measurement.
pub(super) fn labels_bookkeeping(text: &str) -> bool {
    let name = folded(text);
    if name.contains(|char: char| char.is_ascii_digit()) {
        return false;
    }
    let says = |list| words(text).any(|word| has(list, &word));
    SAMPLE.contains(&name.as_str())
        || ((says(BOOKKEEPING) || says(SURROUNDINGS)) && !says(MEASURING))
}

pub(super) fn heads_remarks(heading: &str) -> bool {
    has(REMARKS, &folded(heading))
}

/// Whether a column holds the limits that the lab works to.
pub(super) fn heads_limits(heading: &str) -> bool {
    let name = heading.split(['[', '(']).next().unwrap_or(heading);
    let is_cell =
        |word: &str| has("min minimum max maximum typ typical nominal target margin", word);
    RowRole::of(name, RowRole::Sample) == RowRole::Limit || is_cell(&folded(name))
}

pub(super) fn says_failure(text: &str) -> bool {
    FAILURES.split(' ').any(|word| word.eq_ignore_ascii_case(text))
}

impl RowRole {
    /// `above` is the role of the row before.
    pub(in crate::lab) fn of(label: &str, above: Self) -> Self {
        const LONGEST_LABEL: usize = 48;
        // A number makes it a sample, as in `Max 2`, unless it counts deviations, as in `3σ`.
        if label.len() > LONGEST_LABEL || label.ends_with(|char: char| char.is_ascii_digit()) {
            return Self::Sample;
        }
        let name = folded(label);
        let counted = name.rsplit(|char: char| char.is_ascii_digit()).next().unwrap_or("");
        if counted != name && !has("σ sigma sd std stdev", counted) {
            return Self::Sample;
        }
        if has(LETTERS, &name) && matches!(above, Self::Level | Self::Statistic) {
            return Self::Statistic;
        }
        if let Some(role) = Self::of_word(&name) {
            return role;
        }
        let mut role = Self::Sample;
        for word in words(label) {
            match Self::of_word(&word) {
                Some(own) => role = role.max(own),
                None if has(QUALIFIERS, &word) => {}
                None => return Self::Sample,
            }
        }
        role
    }

    fn of_word(word: &str) -> Option<Self> {
        let lists = [(LEVELS, Self::Level), (STATISTICS, Self::Statistic), (LIMITS, Self::Limit)];
        lists.into_iter().find(|(list, _)| has(list, word)).map(|(_, role)| role)
    }

    /// Why a row of this role is no sample; `None` if it is one.
    pub(in crate::lab) fn why_no_sample(self) -> Option<&'static str> {
        match self {
            Self::Sample => None,
            Self::Level | Self::Statistic => Some("it holds a statistic or a target, not a sample"),
            Self::Limit => Some("it holds limits, not a sample"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::RowRole::{self, Level, Limit, Sample, Statistic};

    #[test]
    fn a_label_tells_a_sample_from_limits_and_statistics() {
        let cases: [(RowRole, &[&str]); 4] = [
            (
                Sample,
                &[
                    "",
                    "1",
                    "S1",
                    "Max 2",
                    "2 max",
                    "Maxim",
                    "Std 1",
                    "N",
                    "High",
                    "Lot",
                    "Best unit",
                ],
            ),
            (Level, &["AVG", "Ave.", "X-bar", "x̄", "Mean value", "Max.", "Typ", "平均"]),
            (Statistic, &["Std. Dev.", "3σ", "+3 sigma", "Mean - 3σ", "Cpk", "Standard deviation"]),
            (Limit, &["USL", "Lower limit", "Spec (min)", "High limit", "Max spec"]),
        ];
        for (role, labels) in cases {
            for label in labels {
                assert_eq!(RowRole::of(label, Sample), role, "{label}");
            }
        }
        assert_eq!(RowRole::of("N", Level), Statistic);
    }
}
