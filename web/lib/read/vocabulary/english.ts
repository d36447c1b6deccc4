import type { Language } from './language.ts';

export const english: Language = {
  year: 'years?|time|time period|periods?|date|ref date|reference (date|period|year)|quarter|month|yr|(census|calendar) year',
  sex: 'sex|sexes|gender',
  age: 'ages?|agegroup|agegrp|age in years|single years? of age|age last birthday',
  position:
    'positions?|(household|family) (position|status)|(position|status) in (the )?(household|family)|living arrangements?|relationship( to (the )?\\w+( of household)?)?|hhstatus|hhsta|hst|headship',
  maritalStatus: '(legal )?marital( status)?|civil status|marsta|lms',
  region:
    'regions?|geo|geography|geopolitical entity( reporting)?|ref area|reference area|area|country|province|county|municipality|district|city|state|location|local authority|nuts ?\\d?',
  further:
    'nationality|citizen\\w*|birth\\w*|born|origin|ethnic\\w*|education\\w*|background|household size|size of household',
  variant: 'variants?|scenarios?|paths?',
  run: '(type of )?projections?|trajectory|simulation|sim|sample|draw|run|iteration',
  measure:
    'units?|unit of measure|unit measure|unit mult(iplier)?|uom( id)?|scalar (factor|id)|contents?|concepts?|measures?|indicators?|statistic|information|value (unit|variable)|^variable$',
  value: 'obs value|observation value|values?|counts?|number|number of persons|rate',
  aside:
    'id|index|row|unnamed 0|(obs |observation )?(flags?|status)|conf status|(foot)?notes?|comments?|remarks?|source|symbol|vector|coordinate|dguid|terminated|decimals|value q|last update',
  filler: 'codes?|labels?|names?|cd|tx|descr|lvl \\d|groups?|class|band|id',
  total: 'totals?|all|tot|sum|subtotal|overall',
  notStated: 'unknown|unk|not stated|not specified|unspecified|no response',
  persons: 'population|persons?|people|number|counts?|inhabitants|residents|nr|pop',
  stock: 'stocks?',
  ratio: 'per ?cent\\w*|pct|pc|shares?|proportion|rates?|ratio|average|mean|median|per \\d+',
  notStock:
    'growth|changes?|increase|decrease|decline|gain|loss|difference|balance|density|births|deaths|net migration|[ei]m?migration|(in|out)?flows?|(number of|^) ?(households|dwellings|families)',
  low: 'low(er)?',
  high: 'high(er)?|upper',
  thousands: 'thousands?|ths(d| per)?|000s?',
  yearStart: '0?1(st)? (of )?jan\\w*|jan\\w* 0?1(st)?|(start|beginning) of (the )?year',
  by: 'by|at|on|in|for|and|rounded',
  bound:
    'round\\w*( to)?|nearest|multiples? of|per|over|under|than|above|below|least|most|up to|threshold|minimum|maximum|sample( size)?',
  hundreds: 'hundreds?',
  millions: 'millions?|mln|mio( per)?',
  yearEnd: '31(st)? dec\\w*|dec\\w* 31(st)?|31 12|end of (the )?year|year end',
  national: 'foreign\\w*|nationals?|natives?|born|citizens?|immigrants?|abroad',
  issued:
    'extracted|updated?|published|released?|created|downloaded|copyright|generated|retrieved|accessed|exported|printed|modified',
  male: 'males?|men|man|boys?',
  female: 'females?|women|woman|girls?',
  bothSexes: 'both( sexes| genders)?',
  ageWord: 'years?|yrs?|y|aged?|old|of|from|to|and|or|through|than',
  under: 'under|less|below|younger|lt',
  upTo: 'up to|(and|or) (under|younger|less|below)$',
  over: 'over|older|more|above|plus|up|upwards?',
  months: 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec',
  withChildren: 'with (\\w+ ){0,3}(child(ren)?|kids)( at home)?',
  withoutChildren: '(without|with no|no) (\\w+ )?(child(ren)?|kids)( at home)?|childless',
  not: 'not|non|no|without|outside|excluding|excl|except',
  livingIn: 'living|residing|in|with|as|part|member|of|an?|the|any',
  having: 'of|and|with|to|plus',
  parent: 'parents?|mothers?|fathers?',
  private: '(living )?(in )?(a )?private households?',
  child: 'child(ren)?|sons?|daughters?|living with parents?',
  relative: 'in law|(spouse|partner) of (\\w+ )?child|child s',
  alone: 'alone|single|(one|1|single) person',
  loneParent:
    '(lone|single|sole|one) (parent|mother|father)s?|(father|mother|parent)s? without (a )?(spouse|partner)',
  cohabiting:
    'cohabit\\w*|consensual|unmarried (couple|partner)s?|(not|non) married (couple|partner)s?|common law|de facto',
  married: 'married|spouses?|husbands?|wife|wives|(registered|civil) partner\\w*',
  partner: 'partners?|couples?|living together',
  institution: 'institution\\w*|collective|communal|(not (living )?in (a )?|non )private households?',
  otherMember: 'others?|not living alone|multi ?person|non relatives?',
  head: 'heads?|householders?|reference persons?',
  nonHead: 'non ?(heads?|householders?)|not (a |the )?(head|householder|reference person)',
  neverMarried: 'never ?married|single|unmarried',
  divorced: 'divorce[de]s?',
  widowed: 'widow\\w*',
};
