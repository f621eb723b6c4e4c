//! `cargo xtask review` in a repository of its own.

use std::fs;
use std::path::Path;
use std::process::Command;

const SPEC: &str = include_str!("../../../docs/examples/tiny-a.yaml");

fn git(root: &Path, arguments: &[&str]) {
    let identity =
        ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    let mut git = Command::new("git");
    git.env_remove("GIT_DIR").env_remove("GIT_INDEX_FILE").current_dir(root);
    let output = git.args(identity).args(arguments).output().expect("git runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[track_caller]
fn review(root: &Path, base: &[&str], status: i32) -> String {
    let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
    xtask.env_remove("GIT_DIR").arg("--root").arg(root).arg("review").args(base);
    let output = xtask.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(status), "{text}");
    text
}

#[test]
#[ignore = "needs git"]
fn it_reviews_what_a_branch_did_to_the_specs() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    let write = |name: &str, text: &str| fs::write(root.join("specs").join(name), text).unwrap();
    let commit =
        || [&["add", "."][..], &["commit", "-m", "Edit"]].map(|arguments| git(root, arguments));
    fs::create_dir(root.join("specs")).unwrap();
    git(root, &["init", "-b", "main"]);
    for model in ["TINY1", "TINY2", "TINY3", "TINY4"] {
        write(&format!("{model}.yaml"), &SPEC.replace("TINY1", model));
    }
    commit();
    assert!(review(root, &[], 0).contains("No spec has changed."));

    git(root, &["branch", "topic"]);
    write("TINY4.yaml", &SPEC.replace("TINY1", "TINY4").replace("max: 8,", "max: 9,"));
    commit();
    git(root, &["switch", "topic"]);
    write("TINY1.yaml", &SPEC.replace("min: 360", "min: 380"));
    git(root, &["mv", "specs/TINY2.yaml", "specs/moved.yaml"]);
    git(root, &["rm", "specs/TINY3.yaml"]);
    commit();
    write("untracked.yaml", &SPEC.replace("TINY1", "TINY5"));
    let page = review(root, &["main"], 0);
    let expected = [
        "| tightened | timings.de.h_total | min | 360 clk | 380 clk |",
        "passed before and fails now",
        "under an unchanged revision number\n\n```text\ntimings.de.h_total\n```",
        "## TINY2 A -> A\n\nNo change in meaning.",
        "## New: `specs/untracked.yaml`",
        "## Removed: `specs/TINY3.yaml`",
    ];
    assert!(expected.iter().all(|text| page.contains(text)) && !page.contains("TINY4"), "{page}");

    write("TINY1.yaml", &SPEC.replace("max: 3.6", "max: 4.2"));
    let page = review(root, &["HEAD"], 1);
    assert!(
        page.contains("| relaxed | electrical.VDD |") && page.contains("```text\nerror[rating]"),
        "{page}"
    );
    assert!(review(root, &["nowhere"], 2).contains("`nowhere` is not a revision"));

    let revised = SPEC.replace("min: 360", "min: 370").replace("revision: A", "revision: A1");
    write("TINY1.yaml", &revised);
    assert!(!review(root, &["HEAD"], 0).contains("unchanged revision"));
    write("TINY1.yaml", &SPEC.replace("min: 360", "min: 380").replace("typ: 3.3", "typ: 3.2"));
    assert!(review(root, &["HEAD"], 0).contains("```text\nelectrical.VDD\n```"));

    git(root, &["branch", "-m", "main", "trunk"]);
    assert!(review(root, &[], 2).contains("there is no `main`"));
    git(root, &["checkout", "--orphan", "unrelated"]);
    commit();
    assert!(review(root, &["trunk"], 2).contains("cannot be found"));
}
