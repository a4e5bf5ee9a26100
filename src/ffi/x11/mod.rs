//! What GLX and EGL need of the X Window System.
