//! The routines of SQL/MM Still Image.
