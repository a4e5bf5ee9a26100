//! The OSMesa API.
