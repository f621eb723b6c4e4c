//! The SHA-256 of an input, by which a page that is sent on names it.

use sha2::{Digest, Sha256};

use super::Report;

/// Takes an input piece by piece.
#[derive(Clone, Debug, Default)]
pub struct InputHasher(Sha256);

impl InputHasher {
    /// Takes the next piece.
    pub fn add(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    /// Records the hash in the report on that input.
    pub fn sign(self, report: &mut Report) {
        report.digest = Some(format!("{:x}", self.0.finalize()));
    }
}
