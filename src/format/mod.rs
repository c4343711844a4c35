//! Reading and writing posets as text.
