parser grammar EntryParser;

options { tokenVocab = EntryLexer; }

entry    : HEADWORD UW features CLOSE RANKS COMMENT? EOF ;
features : feature? (COMMA feature?)* ;
feature  : TEXT+ (OPEN features CLOSE TEXT*)? ;
