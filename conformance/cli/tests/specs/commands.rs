//! list, show, lint, diff and generate, as a user runs them.

use std::fs;

use crate::support::{panelspec, panelspec_with_input, root};
use crate::{AWKWARD, snapshot};

const SPEC: &str = "docs/examples/tiny-a.yaml";
const REVISED: &str = "docs/examples/tiny-b.yaml";

#[test]
fn list_is_filtered_by_words_and_interfaces() {
    let models = |filter: &[&str]| {
        let json = panelspec(&[&["list", "--format", "json"], filter].concat()).exits(0).json();
        let panels = json["panels"].as_array().unwrap().iter();
        panels.map(|panel| panel["model"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    let lvds = models(&["--interface", "LVDS"]);
    assert!(lvds.contains(&"M255UW02".into()) && !lvds.contains(&"A050FTT04".into()), "{lvds:?}");
    assert_eq!(models(&["a025"]), ["A025BN02", "A025CN05"]);
    assert_eq!(models(&["a0", "--interface", "bt656"]), ["A025BN02", "A025CN05"]);
    panelspec(&["list", "a025", "lvds"]).exits(0).prints("no built-in part matches");
    panelspec(&["list", "--interface", "vga"]).refuses("lvds");
}

#[test]
fn list_names_every_panel() {
    snapshot("list", &panelspec(&["list"]).exits(0).stdout);
    let json = panelspec(&["list", "--format", "json"]).exits(0).json();
    assert_eq!(json["panels"].as_array().unwrap().len(), panelspec::PANELS.len());
    assert_eq!(json["panels"][3]["timings"], serde_json::json!(["de", "hv"]));
}

#[test]
fn show_gives_the_same_for_a_built_in_panel_and_for_its_spec() {
    let built_in = panelspec(&["show", "a025CN05"]).exits(0).prints("Errata (errata)");
    assert_eq!(built_in.stdout, panelspec(&["show", "specs/a025cn05.yaml"]).stdout);
}

#[test]
fn show_picks_a_section_with_the_errata_that_it_cites() {
    snapshot("show_register", &panelspec(&["show", "A025BN02", "r0"]).exits(0).stdout);
    let json = panelspec(&["show", "M255UW02", "pins", "--format", "json"]).exits(0).json();
    assert_eq!(json["sections"][0]["tables"][0]["rows"][14]["signal"], "pair_minus");
    assert_eq!(json["sections"][1]["tables"][0]["rows"].as_array().unwrap().len(), 4);
    snapshot("show_json", &panelspec(&["show", SPEC, "electrical", "--format", "json"]).stdout);
    panelspec(&["show", "M255UW02", "registers"]).refuses("unknown section `registers`");
    panelspec(&["show", "A050FTT04", "optcal"]).refuses("`optical`");
}

#[test]
fn lint_tells_sound_refused_and_unreadable_specs_apart() {
    panelspec(&["lint", "specs/a050ftt04.yaml"]).exits(0).prints("allow 8.14275 to 12 MHz");
    assert_eq!(panelspec(&["lint", "-q", SPEC]).exits(0).stdout.lines().count(), 1);
    panelspec(&["lint", "--strict", "specs/a050ftt04.yaml"]).exits(1);
    let refused = panelspec(&["lint", SPEC, REVISED]).exits(1);
    assert!(refused.stderr.contains("error[stale]") && refused.stderr.contains("error[rating]"));
    panelspec(&["lint", "missing.yaml", SPEC]).refuses("missing.yaml").prints("errors: 0");
    panelspec_with_input(&["lint", "-"], "format: 9").refuses("standard input:1:9");
    snapshot("lint_json", &panelspec(&["lint", SPEC, REVISED, "--format", "json"]).exits(1).stdout);
}

#[test]
fn advice_is_printed_and_fails_only_a_strict_lint() {
    let slip = "docs/examples/tiny-slip.yaml";
    panelspec(&["lint", "-q", slip]).exits(0).prints("advice[plausible]");
    panelspec(&["lint", "--strict", slip]).exits(1);
    let json = panelspec(&["lint", slip, "--format", "json"]).exits(0).json();
    assert_eq!(json["specs"][0]["advice"][0]["item"], "ac.tds");
    let folder = tempfile::tempdir().unwrap();
    let generated =
        panelspec(&["generate", slip, "--out", folder.path().to_str().unwrap()]).exits(0);
    assert!(generated.stderr.contains("tiny-slip.yaml:6: advice[plausible]"));
}

#[test]
fn diff_takes_paths_models_and_standard_input() {
    let same = "No change in meaning.";
    panelspec(&["diff", "A025BN02", "specs/a025bn02.yaml", "--exit-code"]).exits(0).prints(same);
    panelspec_with_input(&["diff", "-", SPEC], fs::read(root().join(SPEC)).unwrap()).prints(same);
    panelspec(&["diff", SPEC, REVISED]).exits(0).prints("passed before and fails now");
    panelspec(&["diff", SPEC, REVISED, "--exit-code", "--format", "markdown"])
        .exits(1)
        .prints("| tightened |");
    snapshot("diff_json", &panelspec(&["diff", SPEC, REVISED, "--format", "json"]).stdout);
    panelspec(&["diff", "-", "-"]).refuses("only one");
    panelspec(&["diff", SPEC, "missing.yaml"]).refuses("missing.yaml");
}

#[test]
fn generate_writes_checks_and_keeps_what_is_not_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let generate = |more: &[&str]| {
        panelspec(&[&["generate", "--out", folder.path().to_str().unwrap()], more].concat())
    };
    generate(&[SPEC, "--check"]).exits(1).prints("missing src/lib.rs");
    generate(&[SPEC, REVISED]).refuses("error[stale]");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);

    generate(&[SPEC]).exits(0).prints("created include/tiny1.h").prints("created docs/tiny1.md");
    generate(&[SPEC, "--check"]).exits(0).prints("up to date");
    let changes = generate(&[AWKWARD, "--emit", "c", "--format", "json"]).exits(0).json();
    let expected = serde_json::json!([
        {"action": "created", "path": "include/n7in_x.h"},
        {"action": "removed", "path": "include/tiny1.h"},
    ]);
    assert_eq!(changes["changes"], expected);

    fs::write(folder.path().join("docs/tiny1.md"), "My notes").unwrap();
    generate(&[SPEC]).refuses("was not generated");
    assert_eq!(fs::read_to_string(folder.path().join("docs/tiny1.md")).unwrap(), "My notes");
}
