//! The geometry front end.
