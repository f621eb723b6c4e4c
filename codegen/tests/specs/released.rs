//! The specs of the first release still open, and lint finds in them what errata could cite then.
//!
//! The files of released/ are never edited.

use std::fs;

use panelspec_codegen::{Draft, Spec};
use panelspec_core::{Named, Ratio};

use crate::{HEAD, draft, edited, root, spec};

/// The fifth spec.
pub(crate) const FROZEN: &str = "conformance/cli/tests/compatibility/frozen/format-1.yaml";

pub(crate) fn released(model: &str) -> String {
    fs::read_to_string(root().join(format!("codegen/tests/specs/released/{model}.yaml"))).unwrap()
}

#[test]
fn each_opens_with_its_errata_upheld() {
    for model in ["a025cn05", "a050ftt04", "a201sn01", "m255uw02"] {
        let spec = spec(&released(model));
        assert!(
            spec.advice().iter().all(|advice| !matches!(advice.rule.name(), "unreachable" | "why"))
        );
    }
    Spec::read(root().join(FROZEN)).unwrap();
}

#[test]
fn every_finding_keeps_its_numbers_and_no_contradiction_is_new() {
    let listing =
        fs::read_to_string(root().join("codegen/tests/specs/released/findings.txt")).unwrap();
    let lines: Vec<_> = listing.lines().skip(1).collect();
    let mut count = 0;
    for file in lines.chunk_by(|_, next| next.starts_with(' ')) {
        let draft = Draft::read(root().join(file[0])).unwrap();
        let mut now: Vec<_> = draft.findings().iter().chain(draft.advice()).collect();
        for line in &file[1..] {
            let parts: Vec<_> = line.split('|').map(str::trim).collect();
            let numbers: Vec<Ratio> =
                parts[2].split_whitespace().map(|it| it.parse().unwrap()).collect();
            let same = now.iter().position(|finding| {
                let mut own = finding.numbers.iter();
                finding.rule.name() == parts[0]
                    && finding.item == parts[1]
                    && numbers.iter().all(|number| own.any(|it| it == number))
            });
            now.remove(same.unwrap_or_else(|| panic!("{} has lost{line}", file[0])));
            count += 1;
        }
        assert!(now.iter().all(|finding| finding.rule.is_advice()), "{}: {now:?}", file[0]);
    }
    assert!(count > 100);
}

#[test]
fn a_number_in_the_name_of_a_row_or_of_its_source_can_still_be_cited() {
    let rows = "physical: [{source: A, rows: [{measures: luminance, typ: 100, unit: nit}]}]
optical:
  - source: Table 7 of the optics
    rows:
      - name: White at 5 points
        measures: luminance
        min: 200
        unit: nit
        errata: [{answers: [typical], numbers: [100, 5, 200, 7], printed: a, used: b, why: c, status: open}]
";
    let text = format!("{HEAD}{rows}");
    assert_eq!(spec(&text).panel().model, "X1");
    assert!(draft(&edited(&text, &[("200, 7]", "200, 8]")])).into_spec().is_err());
}

#[test]
fn a_current_is_known_by_its_key_or_else_by_its_words() {
    let finds_load = |keys: &str| {
        let operating = "{symbol: IDD, typ: 2, unit: mA}";
        let other = format!("{{symbol: IDD, key: other, typ: 3, unit: mA, {keys}}}");
        let text = format!("{HEAD}electrical: [{{source: A, rows: [{operating}, {other}]}}]");
        !draft(&text).findings().is_empty()
    };
    assert!(finds_load("when: Stand-by"));
    assert!(finds_load("when: Ruhezustand, current: standby"));
    assert!(!finds_load("when: Ruhezustand"));
    assert!(!finds_load("when: after standby, current: operating"));
}
