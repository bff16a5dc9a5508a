-- The install script is the files of this directory, joined in the order of their names.

-- Names that start with sqlmm_ serve types, operators and indexes, and are not for calling.

\echo Use "CREATE EXTENSION sqlmm" to load this file. \quit
