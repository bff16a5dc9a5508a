//! Random points in a surface, each place as likely as any other.
