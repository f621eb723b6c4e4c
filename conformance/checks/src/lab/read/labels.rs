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
const REMARKS: &str = "note notes comment comments remark remarks result verdict 备注 備註 備考";

const FAILURES: &str = "fail failed ng n.g. nok reject rejected × ✗ ✘ 不合格 不良 불합격";

// The lists below are of whole headings, folded.
const MORE_SAMPLES: &str = "samples panel panelid panelno panelsn module moduleid moduleno \
    specimen unitno unitid barcode 样品 样品号 样品编号 样本 樣品 樣品編號 序列号 試料 試料no サンプル \
    サンプルno 시료";
const NUMBERS: &str = "no nr number 序号 序號 编号 編號 番号";
const NAMES: &str = "parameter parameters param symbol item items testitem testitems \
    inspectionitem inspectionitems checkitem checkitems characteristic characteristics description \
    name 项目 項目 检验项目 檢驗項目 测试项目 測試項目 検査項目 測定項目 参数 符号 符號 記号 항목";
const UNITS: &str = "unit units 单位 單位 単位 단위";
const CONDITIONS: &str = "condition conditions testcondition testconditions 条件 條件 测试条件";
const PATTERNS: &str = "pattern testpattern colour color 画面 畫面";
const RESULTS: &str = "value values measured measuredvalue measuredvalues measurement measurements \
    measureddata reading readings result results testresult testresults testdata data actual \
    实测 实测值 實測值 実測値 测量值 測量值 測定値 测试值 测试结果 结果 結果 측정값";
const JUDGEMENTS: &str = "result results verdict judge judgement judgment judged passfail okng pf \
    status decision conclusion evaluation overall overallresult finalresult testresult \
    inspectionresult finaljudgement finaljudgment overalljudgement overalljudgment totaljudge \
    判定 判定结果 判定結果 综合判定 総合判定 合否 结果 結果 结论 結論 판정";
const TARGETS: &str = "typ typical nominal nom target standard 标准 標準";
const SAMPLING_PLAN: &str = "ac re aql samplesize n temperature temp ambient humidity";

/// Words that start a line under a table.
const SIGNATURES: &str = "inspector inspected approved approver approval checked checker prepared \
    reviewed reviewer tested tester operator signature signed date remark remarks note notes \
    comment comments equipment instrument qty quantity page 检验员 檢驗員 审核 審核 批准 核准 承認 \
    検査員 备注 備註 備考 日期";

/// Values that a panel has or should have: one outside the datasheet's limits is worth a word.
const LEVELS: &str = "average avg ave mean median mode xbar x̄ min minimum max maximum lowest \
    highest worst best typ typical nominal nom target standard mittelwert moyenne 平均 平均值 平均値 \
    最小 最小值 最小値 最大 最大值 最大値";
const LIMITS: &str = "limit limits lsl usl lcl ucl ll ul lower upper spec specs specification \
    tolerance tol criteria criterion requirement required datasheet grenzwert soll sollwert 上限 下限 \
    acceptance 规格 規格 規格値 规格值 規格值 公差 규격";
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
    let says = |list| says(text, list);
    SAMPLE.contains(&name.as_str())
        || has("aql samplesize", &name)
        || ((says(BOOKKEEPING) || says(SURROUNDINGS)) && !says(MEASURING))
}

/// Whether `text` is one of the headings in `list`, in one script or in two.
fn is_heading(list: &str, text: &str) -> bool {
    let name = folded(text);
    if name.is_ascii() {
        return !name.is_empty() && has(list, &name);
    }
    let (latin, other): (String, String) = name.chars().partition(char::is_ascii);
    has(list, &name) || !latin.is_empty() && has(list, &latin) && has(list, &other)
}

/// Whether one of the words of `text` is in `list`.
pub(super) fn says(text: &str, list: &str) -> bool {
    words(text).any(|word| has(list, &word))
}

/// Whether a column names or numbers the samples.
pub(super) fn heads_samples(heading: &str) -> bool {
    let name = folded(heading);
    let latin: String = name.chars().filter(char::is_ascii).collect();
    SAMPLE.contains(&latin.as_str()) || is_heading(MORE_SAMPLES, heading) || heads_numbers(heading)
}

pub(super) fn heads_numbers(heading: &str) -> bool {
    heading == "#" || is_heading(NUMBERS, heading)
}

pub(super) fn heads_names(heading: &str) -> bool {
    is_heading(NAMES, heading)
}

pub(super) fn heads_units(heading: &str) -> bool {
    is_heading(UNITS, heading)
}

pub(super) fn heads_conditions(heading: &str) -> bool {
    is_heading(CONDITIONS, heading) || heads_patterns(heading)
}

pub(super) fn heads_patterns(heading: &str) -> bool {
    is_heading(PATTERNS, heading)
}

/// Whether a heading says only that what is under it was measured.
pub(super) fn heads_results(heading: &str) -> bool {
    is_heading(RESULTS, heading)
}

pub(super) fn heads_judgement(heading: &str) -> bool {
    is_heading(JUDGEMENTS, heading)
}

pub(super) fn is_target(heading: &str) -> bool {
    is_heading(TARGETS, heading)
}

/// Whether a column beside those of the samples says how they were drawn or measured.
pub(super) fn is_of_sampling_plan(heading: &str) -> bool {
    is_heading(SAMPLING_PLAN, heading.split(['[', '(']).next().unwrap_or(heading))
}

/// Whether a label such as `Approved by:` starts a line under a table.
pub(super) fn signs_off(label: &str) -> bool {
    let before = label.split(':').next().unwrap_or(label);
    let is_part =
        |word: String| has(SIGNATURES, &word) || has("by test inspection off qa qc", &word);
    says(before, SIGNATURES)
        && words(before).all(is_part)
        && (label.contains(':') || !label.contains(|char: char| char.is_ascii_digit()))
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
