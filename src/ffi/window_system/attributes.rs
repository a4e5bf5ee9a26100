//! Attribute lists: names and values in turn, up to a terminator.

/// More than any function has attributes. A list that lacks its end is then refused for its stray
/// names, and not followed off the stack.
const MOST_PAIRS: usize = 64;

/// The pairs of a list, which is empty if `list` is null. A name that `is_flag` has no value in
/// the list, and gets 1.
///
/// # Safety
/// `list` must be null or a list that ends with `end` in place of a name.
pub unsafe fn read_with_flags<T>(
    mut list: *const T,
    end: T,
    is_flag: impl Fn(T) -> bool,
) -> Vec<(T, T)>
where
    T: Copy + PartialEq + From<u8>,
{
    if list.is_null() {
        return Vec::new();
    }
    let mut next = || {
        let word = list;
        list = list.wrapping_add(1);
        // SAFETY: nothing is read after the terminator.
        unsafe { word.read_unaligned() }
    };
    let pair = || {
        let name = Some(next()).filter(|&name| name != end)?;
        Some((name, if is_flag(name) { T::from(1) } else { next() }))
    };
    std::iter::from_fn(pair).take(MOST_PAIRS).collect()
}

/// The pairs of a list in which every name has a value.
///
/// # Safety
/// As for [`read_with_flags`].
pub unsafe fn read<T: Copy + PartialEq + From<u8>>(list: *const T, end: T) -> Vec<(T, T)> {
    // SAFETY: the caller's promise.
    unsafe { read_with_flags(list, end, |_| false) }
}

/// The last value that a list gives `name`.
pub fn value_of<T: Copy + PartialEq>(pairs: &[(T, T)], name: T) -> Option<T> {
    pairs.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1)
}
