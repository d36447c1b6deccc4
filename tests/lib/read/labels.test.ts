import { expect, test } from 'vitest';
import { readAges } from '../../../web/lib/read/labels/ages.ts';
import { parsePeriod } from '../../../web/lib/read/labels/periods.ts';
import { positionOf, schemeOf } from '../../../web/lib/read/labels/positions.ts';
import { readSexes } from '../../../web/lib/read/labels/sexes.ts';
import { factorsIn } from '../../../web/lib/read/labels/units.ts';

const each = (labels: string) => labels.split('|').map((label) => [label]);

test.each([
  ['0 tot 5 jaar|5 tot 10 jaar|10 jaar of ouder|Totaal leeftijden', '0-4|5-9|10+|total'],
  ['0 tot 4 jaar|5 tot 9 jaar|10 jaar en meer', '0-4|5-9|10+'],
  ['Jonger dan 5 jaar|5 t/m 9 jaar|10+', '0-4|5-9|10+'],
  ['unter 1 Jahr|1-Jährige|2-Jährige|3 Jahre und mehr', '0|1|2|3+'],
  ['Y_LT1|Y1|Y2|Y_OPEN|UNK|TOTAL', '0|1|2|3+|unknown|total'],
  ['alle 15|15 - 64|65 -', '0-14|15-64|65+'],
  ['<20|20-84|>84', '0-19|20-84|85+'],
  ['0-19|20-84|over 85', '0-19|20-84|85+'],
  ['0|1|5|10|15', '0|1-4|5-9|10-14|15+'],
  ['0-4|05-Sep|Oct-14|15-19', '0-4|5-9|10-14|15-19'],
  ['0|4-Jan|9-May|14-Oct|15+', '0|1-4|5-9|10-14|15+'],
  ['0-4|05. Sep|Okt 14|15+', '0-4|5-9|10-14|15+'],
  ['0-4|2024-05-09|2014-10-01|15+', '0-4|5-9|10-14|15+'],
  ['0-4|5/9/2024|10/14/2024|15+', '0-4|5-9|10-14|15+'],
  ['0-4|45421|41913|15+', '0-4|5-9|10-14|15+'],
  ['15 év alatt|15–39 éves|40–64 éves|65 év felett', '0-14|15-39|40-64|65+'],
])('ages %s', (labels, expected) => {
  expect(readAges(each(labels), false).meanings.join('|')).toBe(expected);
});

test.each([
  ['2018JJ00', 2018, undefined],
  ['2023*', 2023, undefined],
  ['2021Q1', 2021, 1],
  ['2021-Q3', 2021, 7],
  ['2020M07', 2020, 7],
  ['31.12.2020', 2021, 1],
  ['12/31/2020', 2021, 1],
  ['2020-12-31T00:00:00', 2021, 1],
  ['20201231', 2021, 1],
  ['31 décembre 2020', 2021, 1],
  ['1 januari 2020', 2020, 1],
])('period %s', (label, year, month) => {
  const period = parsePeriod(label);
  expect([period?.year, period?.month]).toEqual([year, month]);
});

test.each(['2015-2020', 'Table 2020 b', '12345', '0-4'])('%s is no period', (label) => {
  expect(parsePeriod(label)).toBeUndefined();
});

test.each([
  ['M|F|T', 'male|female|total'],
  ['H|M', 'male|female'],
  ['H|F', 'male|female'],
  ['Totaal mannen en vrouwen|Mannen|Vrouwen', 'total|male|female'],
])('sexes %s', (labels, expected) => {
  expect(readSexes(each(labels), false).join('|')).toBe(expected);
});

test.each([
  [
    'Child of lone parent|Lone parent|Not living alone|Living alone|Persons not living in a private household',
    'CHLD|SIN+|OTHR|SIN0|INST',
  ],
  [
    'Spouse without children|Cohabiting partner with children|Father/mother without spouse|Child',
    'MAR0|COH+|SIN+|CHLD',
  ],
  [
    'ensamstående utan barn|ensamstående med barn|sammanboende med barn|barn|övriga',
    'SIN0|SIN+|COUPLE|CHLD|OTHR',
  ],
  ['Partner in niet-gehuwd paar zonder ki...|PartnerInGehuwdPaarMetKinderen_9', 'COH0|MAR+'],
  [
    "Adultes d'un couple sans enfant|Adultes d'une famille monoparentale|Enfants d'une famille monoparentale",
    'COUPLE|SIN+|CHLD',
  ],
  ['Married or cohabiting|Married / With children|Married / Total|Lodger', 'COUPLE|MAR+|MAR|'],
  ['Single|Married|Divorced (and not married again)|Widowed', 'never_married|married|divorced|widowed'],
  [
    'Non-institutional population|Not living in an institution|Institutional population',
    'subtotal|subtotal|INST',
  ],
  ['Niet-institutionele bevolking|Noninstitutional population', 'subtotal|subtotal'],
  [
    'Not in a couple|Living without a partner|Not in a married couple|Not cohabiting|In a couple',
    '||||COUPLE',
  ],
  ['Not a child|Not a lone parent|Sin pareja|Zonder partner|Single, without a partner', '||||SIN0'],
  [
    'Not married, living with a partner|Not married couple|Gift/sambo|Nicht verheiratet',
    'COUPLE|COH|COUPLE|',
  ],
  [
    'Lone parent of dependent children|Married couple and children|Cohabiting couple + children|Echtpaar met 2 kinderen',
    'SIN+|MAR+|COH+|MAR+',
  ],
  ['Lone parent: dependent children|Parent of young children|Married couple / Child', '||CHLD'],
  [
    'Non-dependent child|Never married children|Sons and daughters|Child in a couple family',
    'CHLD|CHLD|CHLD|CHLD',
  ],
  ['Single|Married|Child', 'SIN0|MAR|CHLD'],
  ['SIN|MAR|REP|WID|DIV', 'never_married|married|married|widowed|divorced'],
  ['Head of household|Spouse of head|Child of head|Total', 'HEAD|||total'],
  ['Head, 1 person|Head, 2 persons|Non-head', 'HEAD1|HEAD2|NONHEAD'],
])('positions %s', (labels, expected) => {
  const scheme = schemeOf([], each(labels));
  expect(
    each(labels)
      .map((texts) => positionOf(texts, scheme))
      .join('|'),
  ).toBe(expected);
});

test('a unit of thousands is told from other talk of thousands', () => {
  const units = [
    'x 1 000',
    'Population (thousands)',
    'in 1000',
    'en milliers',
    'THS',
    "Persons ('000)",
    '× 1,000',
  ];
  const others = [
    'Rounded to the nearest thousand',
    'Births per 1000 persons',
    'Towns of over 1000 inhabitants',
    'in 1 000 000',
  ];
  expect([...units, ...others].filter((text) => factorsIn(text).includes(1000))).toEqual(units);
});
