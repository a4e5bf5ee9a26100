//! The generated parts of GLX and EGL.

pub fn generate() {}
