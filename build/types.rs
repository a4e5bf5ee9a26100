//! What each C type of the registry is in Rust.

/// A parameter or result type.
pub struct Type {
    /// The type in an `extern "C"` signature.
    pub abi: &'static str,
    /// The variant of `Kind` that describes it to an embedder.
    pub kind: &'static str,
    /// For a pointer, the element type of its `Pointer`.
    pub element: Option<&'static str>,
}

impl Type {
    pub fn of(c_type: &str) -> Self {
        let depth = c_type.matches('*').count();
        let base = c_type.replace("const", "").replace('*', "");
        let (abi, kind) = match base.trim() {
            "void" | "GLvoid" => ("()", "Void"),
            "GLenum" => ("u32", "Enum"),
            "GLbitfield" => ("u32", "Bitfield"),
            "GLboolean" => ("u8", "Boolean"),
            "GLbyte" => ("i8", "I8"),
            "GLubyte" | "GLchar" => ("u8", "U8"),
            "GLshort" => ("i16", "I16"),
            "GLushort" => ("u16", "U16"),
            "GLint" | "GLsizei" => ("i32", "I32"),
            "GLuint" => ("u32", "U32"),
            "GLfloat" | "GLclampf" => ("f32", "F32"),
            "GLdouble" | "GLclampd" => ("f64", "F64"),
            "GLintptr" | "GLsizeiptr" | "GLintptrARB" | "GLsizeiptrARB" => ("isize", "Size"),
            "GLDEBUGPROC" => return Self::pointer("Void"),
            other => panic!("no Rust type for {other}"),
        };
        match depth {
            0 => Self { abi, kind, element: None },
            1 if kind == "Void" => Self::pointer("Void"),
            1 => Self::pointer(abi),
            _ => Self::pointer("Address"),
        }
    }

    fn pointer(element: &'static str) -> Self {
        Self { abi: "usize", kind: "Pointer", element: Some(element) }
    }

    /// The type to receive an argument as. The compiler trusts a caller to have widened a narrow
    /// one, which the ABI does not promise.
    pub fn received(&self) -> &'static str {
        if matches!(self.abi, "u8" | "i8" | "u16" | "i16") { "u32" } else { self.abi }
    }

    /// An expression that takes a value of this type out of argument word `index`.
    pub fn decode(&self, index: usize) -> String {
        match (self.element, self.kind) {
            (Some(element), _) => format!("Pointer::<{element}>::new(memory, words[{index}])"),
            (_, "Boolean") => format!("bool::from_word(words[{index}])"),
            (_, "Size") => format!("i64::from_word(words[{index}])"),
            _ => format!("{}::from_word(words[{index}])", self.abi),
        }
    }
}
