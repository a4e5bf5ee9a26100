//! Gathers and 16-bit arithmetic for the fragment pipeline.
