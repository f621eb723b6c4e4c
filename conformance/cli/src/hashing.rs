//! The SHA-256 of an input, which only the HTML page shows.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, Mutex};

use panelspec_conformance::report::InputHasher;

use crate::output;

type Stream = Box<dyn Read + Send>;

/// The hash of a stream, from when it has been read to its end. A pipe cannot be read again.
#[derive(Clone, Debug, Default)]
pub(crate) struct ContentHash(Arc<Mutex<Option<InputHasher>>>);

struct Watched {
    stream: Stream,
    hasher: InputHasher,
    result: ContentHash,
}

fn is_wanted() -> bool {
    output::asks_for_format("html")
}

impl ContentHash {
    /// `stream`, hashed as it is read if the hash is wanted.
    pub(crate) fn watch(&self, stream: Stream) -> Stream {
        if !is_wanted() {
            return stream;
        }
        Box::new(Watched { stream, hasher: InputHasher::default(), result: self.clone() })
    }

    /// The hash of what was watched. A file that was read in another way is read once more.
    pub(crate) fn finish(&self, path: Option<&Path>) -> Option<InputHasher> {
        let watched = || self.0.lock().ok()?.clone();
        if is_wanted() && watched().is_none() {
            let file = File::open(path.filter(|path| path.is_file())?).ok()?;
            io::copy(&mut self.watch(Box::new(file)), &mut io::sink()).ok()?;
        }
        watched()
    }
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.stream.read(buffer)?;
        self.hasher.add(&buffer[..length]);
        let is_at_end = length == 0 && !buffer.is_empty();
        if is_at_end && let Ok(mut result) = self.result.0.lock() {
            *result = Some(self.hasher.clone());
        }
        Ok(length)
    }
}
