//! A report as one self-contained page.

use super::Report;

pub(super) fn render(report: &Report) -> String {
    let text = report.to_text().replace('&', "&amp;").replace('<', "&lt;");
    format!(
        "<!doctype html>\n<meta charset=\"utf-8\">\n<title>panelspec</title>\n<pre>{text}</pre>\n"
    )
}
