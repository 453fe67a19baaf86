// FunQL, the variable-free query language of the GeoQuery questions on US geography.
//
//   answer(count(lake(loc_2(stateid('some state')))))
//
// The grammar is untyped: every operator takes and gives a set of things.
grammar funql;

query
    : 'answer' '(' things ')' EOF
    ;

things
    // Named things, and numbers.
    : 'stateid' '(' stateName ')'
    | 'cityid' '(' cityName ',' stateAbbrev ')'
    | 'cityid' '(' cityName ',' '_' ')'
    | 'riverid' '(' riverName ')'
    | 'placeid' '(' placeName ')'
    | 'countryid' '(' countryName ')'
    | num

    // Everything of a kind.
    | 'capital' '(' 'all' ')'
    | 'city' '(' 'all' ')'
    | 'lake' '(' 'all' ')'
    | 'mountain' '(' 'all' ')'
    | 'place' '(' 'all' ')'
    | 'river' '(' 'all' ')'
    | 'state' '(' 'all' ')'

    // The members of a set that are of a kind.
    | 'capital' '(' things ')'
    | 'city' '(' things ')'
    | 'lake' '(' things ')'
    | 'major' '(' things ')'
    | 'mountain' '(' things ')'
    | 'place' '(' things ')'
    | 'river' '(' things ')'
    | 'state' '(' things ')'

    // Relations: r_1(s) is every y with r(x, y) for an x in s, and r_2(s) is the converse.
    | 'capital_1' '(' things ')'
    | 'capital_2' '(' things ')'
    | 'high_point_1' '(' things ')'
    | 'high_point_2' '(' things ')'
    | 'higher_1' '(' things ')'
    | 'higher_2' '(' things ')'
    | 'loc_1' '(' things ')'
    | 'loc_2' '(' things ')'
    | 'longer' '(' things ')'
    | 'low_point_1' '(' things ')'
    | 'low_point_2' '(' things ')'
    | 'lower_1' '(' things ')'
    | 'lower_2' '(' things ')'
    | 'next_to_1' '(' things ')'
    | 'next_to_2' '(' things ')'
    | 'traverse_1' '(' things ')'
    | 'traverse_2' '(' things ')'

    // Measures.
    | 'area_1' '(' things ')'
    | 'density_1' '(' things ')'
    | 'elevation_1' '(' things ')'
    | 'elevation_2' '(' things ')'
    | 'len' '(' things ')'
    | 'population_1' '(' things ')'
    | 'size' '(' things ')'

    // Superlatives.
    | 'fewest' '(' things ')'
    | 'highest' '(' things ')'
    | 'largest' '(' things ')'
    | 'largest_one' '(' things ')'
    | 'longest' '(' things ')'
    | 'lowest' '(' things ')'
    | 'most' '(' things ')'
    | 'shortest' '(' things ')'
    | 'smallest' '(' things ')'
    | 'smallest_one' '(' things ')'

    // Aggregates and set operations.
    | 'count' '(' things ')'
    | 'sum' '(' things ')'
    | 'exclude' '(' things ',' things ')'
    | 'intersection' '(' things ',' things ')'
    ;

// One rule for each kind of name, so that a lexicon can say which kind a phrase is.
stateName   : STRING ;
stateAbbrev : STRING ;
cityName    : STRING ;
riverName   : STRING ;
placeName   : STRING ;
countryName : STRING ;

num : NUMBER ;

STRING : '\'' ~['\r\n]* '\'' ;
NUMBER : '-'? [0-9]+ ('.' [0-9]+)? ;
SPACE  : [ \t\r\n]+ -> skip ;
