//! Compares two revisions of a spec by meaning.
