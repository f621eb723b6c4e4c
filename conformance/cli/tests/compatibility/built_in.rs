//! A built-in panel and its spec, read at run time, are the same tables.

use panelspec_codegen::Spec;

#[test]
fn generated_tables_equal_their_specs() {
    let paths = std::fs::read_dir(crate::support::root().join("specs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let specs: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|ending| ending == "yaml")).collect();
    assert_eq!(specs.len(), panelspec::PANELS.len());
    for path in specs {
        let read = Spec::read(&path).unwrap().panel();
        assert!(
            panelspec::panel(read.model) == Some(read),
            "{} differs from its generated tables",
            path.display()
        );
    }
}
