//! Makes small PDFs, in points from the top left of an A4 page.

const HEIGHT: f32 = 842.0;
pub(crate) const LEFT: f32 = 50.0;
pub(crate) const ROW_HEIGHT: f32 = 16.0;
pub(crate) const COLUMN_WIDTH: f32 = 70.0;

/// A page that is filled from the top.
pub(crate) struct Page {
    pub content: String,
    pub top: f32,
}

impl Page {
    pub(crate) fn new() -> Self {
        Self { content: String::new(), top: 60.0 }
    }

    /// `text` must be in Latin-1.
    pub(crate) fn text_at(&mut self, x: f32, baseline: f32, size: f32, text: &str) {
        let hex: String = text.chars().map(|char| format!("{:02X}", char as u32)).collect();
        self.content += &format!("BT /F {size} Tf {x} {} Td <{hex}> Tj ET\n", HEIGHT - baseline);
    }

    pub(crate) fn rule(&mut self, [x0, y0]: [f32; 2], [x1, y1]: [f32; 2]) {
        self.content += &format!("{x0} {} m {x1} {} l S\n", HEIGHT - y0, HEIGHT - y1);
    }

    pub(crate) fn line(mut self, text: &str) -> Self {
        self.text_at(LEFT, self.top + 12.0, 10.0, text);
        self.top += ROW_HEIGHT;
        self
    }

    /// Rows of cells between bars. A cell `<` is merged with the one before, and `^` with the one above.
    pub(crate) fn table(mut self, rows: &[&str]) -> Self {
        let mut right = LEFT;
        for row in rows {
            let bottom = self.top + ROW_HEIGHT;
            right = LEFT;
            for cell in row.split('|').map(str::trim) {
                if cell != "<" {
                    self.rule([right, self.top], [right, bottom]);
                }
                if cell != "^" {
                    self.rule([right, self.top], [right + COLUMN_WIDTH, self.top]);
                }
                if !["<", "^"].contains(&cell) {
                    self.text_at(right + 2.0, bottom - 5.0, 6.0, cell);
                }
                right += COLUMN_WIDTH;
            }
            self.rule([right, self.top], [right, bottom]);
            self.top = bottom;
        }
        self.rule([LEFT, self.top], [right, self.top]);
        self.top += ROW_HEIGHT;
        self
    }

    pub(crate) fn picture(mut self) -> Self {
        self.top += 120.0;
        let bottom = HEIGHT - self.top;
        self.content += &format!(
            "q 400 0 0 110 {LEFT} {bottom} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q\n"
        );
        self
    }
}

pub(crate) fn pdf(pages: &[Page]) -> Vec<u8> {
    file(&objects(pages))
}

/// The catalogue, the tree of pages, the font, and then each page and its content.
pub(crate) fn objects(pages: &[Page]) -> Vec<String> {
    let kids: String = (0..pages.len()).map(|index| format!("{} 0 R ", 4 + 2 * index)).collect();
    let mut objects = vec![
        "<< /Type /Catalog /Pages 2 0 R >>".to_owned(),
        format!("<< /Type /Pages /Kids [{kids}] /Count {} >>", pages.len()),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
            .to_owned(),
    ];
    for Page { content, .. } in pages {
        objects.push(format!(
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 {HEIGHT}] \
             /Resources << /Font << /F 3 0 R >> >> /Contents {} 0 R >>",
            objects.len() + 2
        ));
        objects.push(format!("<< /Length {} >>\nstream\n{content}endstream", content.len()));
    }
    objects
}

pub(crate) fn file(objects: &[String]) -> Vec<u8> {
    let mut file = "%PDF-1.4\n".to_owned();
    let mut index = format!("xref\n0 {}\n0000000000 65535 f \n", objects.len() + 1);
    for (number, object) in (1..).zip(objects) {
        index += &format!("{:010} 00000 n \n", file.len());
        file += &format!("{number} 0 obj\n{object}\nendobj\n");
    }
    let trailer = format!("trailer\n<< /Size {} /Root 1 0 R >>", objects.len() + 1);
    format!("{file}{index}{trailer}\nstartxref\n{}\n%%EOF\n", file.len()).into_bytes()
}
