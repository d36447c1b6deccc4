import { expect, test } from 'vitest';
import { read } from './helpers.ts';

/** Synthetic tables in the layouts of statistical offices. Each holds these men and women in three age groups. */
const COUNTS = [1100, 2200, 330, 1400, 2500, 660];

const LAYOUTS: [name: string, year: number, text: string][] = [
  [
    'GENESIS, with titles, a date of 31 December, nationality and quality flags',
    2021,
    `
    Tabelle: 00000-0001
    Bevölkerung: Musterland, Stichtag, Altersgruppen,;;;;;;;;;
    Nationalität, Geschlecht;;;;;;;;;
    Bevölkerungsstand (Anzahl);;;;;;;;;
    ;;Deutsche;;;;Ausländer;;;
    ;;männlich;;weiblich;;männlich;;weiblich;
    31.12.2020;unter 15 Jahre;1000;e;1300;e;100;e;100;e
    31.12.2020;15 bis unter 65 Jahre;2000;e;2350;e;200;e;150;e
    31.12.2020;65 Jahre und mehr;330;e;600;e;-;;60;e
    31.12.2020;Insgesamt;3330;e;4250;e;300;e;310;e
    __________
    © Musteramt, 2024
    Stand: 01.02.2024 / 10:00:00`,
  ],
  [
    'GENESIS, with the date as a heading between the rows',
    2021,
    `
    Bevölkerung;;;
    Altersgruppen;Geschlecht;;
    ;männlich;weiblich;Insgesamt
    31.12.2020;;;
    unter 15 Jahre;1100;1400;2500
    15 bis unter 65 Jahre;2200;2500;4700
    65 Jahre und mehr;330;660;990`,
  ],
  [
    'GENESIS flat file',
    2021,
    `
    statistics_code;time_code;time_label;time;1_variable_code;1_variable_label;1_variable_attribute_code;1_variable_attribute_label;2_variable_code;2_variable_label;2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;value_q
    ${[
      ['GESM;männlich', 1100, 2200, 330],
      ['GESW;weiblich', 1400, 2500, 660],
      [';Insgesamt', 2500, 4700, 990],
    ]
      .flatMap(([sex, ...counts]) =>
        ['ALT000B15;unter 15 Jahre', 'ALT015B65;15 bis unter 65 Jahre', 'ALT065UM;65 Jahre und mehr'].map(
          (age, at) =>
            `12411;STAG;Stichtag;2020-12-31;GES;Geschlecht;${sex};ALT;Altersgruppen;${age};${counts[at]};Anzahl;BEVSTD;e`,
        ),
      )
      .join('\n')}`,
  ],
  [
    'INE, long, with a value column called Total',
    2022,
    `
    Sexo;Edad (grupos quinquenales);Españoles/Extranjeros;Periodo;Total
    Hombres;TOTAL EDADES;TOTAL;1 de enero de 2022;3.630
    Hombres;De 0 a 14 años;TOTAL;1 de enero de 2022;1.100
    Hombres;De 15 a 64 años;TOTAL;1 de enero de 2022;2.200
    Hombres;65 y más años;TOTAL;1 de enero de 2022;330
    Hombres;65 y más años;TOTAL;1 de julio de 2022;335
    Mujeres;De 0 a 14 años;TOTAL;1 de enero de 2022;1.400
    Mujeres;De 15 a 64 años;TOTAL;1 de enero de 2022;2.500
    Mujeres;65 y más años;TOTAL;1 de enero de 2022;660`,
  ],
  [
    'INE, with sexes as headings between the rows',
    2022,
    `
    Población por sexo y edad;
    Unidades: Personas;
    ;
    ;2022
    Ambos sexos;
    0-14 años;2500
    15-64 años;4700
    65 años y más;990
    Hombres;
    0-14 años;1100
    15-64 años;2200
    65 años y más;330
    Mujeres;
    0-14 años;1400
    15-64 años;2500
    65 años y más;660
    ;
    Fuente: ninguna;`,
  ],
  [
    'INSEE, with the year in the title and a column of years of birth',
    2024,
    `
    Population totale par sexe et âge au 1er janvier 2024
    Année de naissance;Âge révolu;Nombre d'hommes;Nombre de femmes;Ensemble
    2009 à 2023;Moins de 15 ans;1 100;1 400;2 500
    1959 à 2008;15 à 64 ans;2 200;2 500;4 700
    1958 ou avant;65 ans ou plus;330;660;990
    Champ : nulle part.`,
  ],
  [
    'Statistics Norway, with the measure and year in one heading',
    2023,
    `
    "00000: Befolkning, etter region, kjønn, alder, statistikkvariabel og år"

    "region";"kjønn";"alder";"Personer 2023"
    "0 Hele landet";"1 Menn";"0-14 år";1100
    "0 Hele landet";"1 Menn";"15-64 år";2200
    "0 Hele landet";"1 Menn";"65 år eller eldre";330
    "0 Hele landet";"2 Kvinner";"0-14 år";1400
    "0 Hele landet";"2 Kvinner";"15-64 år";2500
    "0 Hele landet";"2 Kvinner";"65 år eller eldre";660`,
  ],
  [
    'StatFin, with sex and 31 December in the headings',
    2023,
    `
    "Vuosi","Ikä","Yhteensä Väestö 31.12.","Miehet Väestö 31.12.","Naiset Väestö 31.12."
    "2022","Yhteensä",8190,3630,4560
    "2022","- 14",2500,1100,1400
    "2022","15 - 64",4700,2200,2500
    "2022","65 -",990,330,660`,
  ],
  [
    'StatBank, with each label on a row of its own',
    2024,
    `
    "Folketal den 1. i kvartalet efter køn, alder og tid"
    " "," ","2024K1","2024K2"
    "Mænd"
    " ","0-14 år",1100,1101
    " ","15-64 år",2200,2201
    " ","65 år og derover",330,331
    "Kvinder"
    " ","0-14 år",1400,1401
    " ","15-64 år",2500,2501
    " ","65 år og derover",660,661`,
  ],
  [
    'Eurostat TSV, with flags and an empty year',
    2021,
    `
    freq,unit,sex,age,geo\\TIME_PERIOD\t2020 \t2021 
    A,NR,F,Y_LT15,XX\t: \t1400 p
    A,NR,F,Y15-64,XX\t: \t2500 ep
    A,NR,F,Y_GE65,XX\t: c\t660 
    A,NR,F,UNK,XX\t: \t0 
    A,NR,M,Y_LT15,XX\t: \t1100 b
    A,NR,M,Y15-64,XX\t: \t2200 
    A,NR,M,Y_GE65,XX\t: \t330 `,
  ],
  [
    'SDMX-CSV, with codes and labels, flags and a power of ten',
    2021,
    `
    DATAFLOW,SEX: Sex,AGE: Age,TIME_PERIOD: Time,OBS_VALUE,OBS_STATUS: Observation status,UNIT_MULT: Unit multiplier
    X:POP(1.0),M: Male,Y_LT15: Under 15,2021,1.1,A: Normal,3: Thousands
    X:POP(1.0),M: Male,Y15T64: 15 to 64,2021,2.2,E: Estimated,3: Thousands
    X:POP(1.0),M: Male,Y_GE65: 65 or over,2021,0.33,A: Normal,3: Thousands
    X:POP(1.0),F: Female,Y_LT15: Under 15,2021,1.4,A: Normal,3: Thousands
    X:POP(1.0),F: Female,Y15T64: 15 to 64,2021,2.5,A: Normal,3: Thousands
    X:POP(1.0),F: Female,Y_GE65: 65 or over,2021,0.66,A: Normal,3: Thousands`,
  ],
  [
    'Statistics Canada, with vectors and a median age',
    2021,
    `
    REF_DATE,GEO,DGUID,Sex,Age group,UOM,UOM_ID,SCALAR_FACTOR,SCALAR_ID,VECTOR,COORDINATE,VALUE,STATUS,DECIMALS
    2021,Nowhere,X1,Males,0 to 14 years,Persons,249,units,0,v1,1.2.1,1100,,0
    2021,Nowhere,X1,Males,15 to 64 years,Persons,249,units,0,v2,1.2.2,2200,,0
    2021,Nowhere,X1,Males,65 years and over,Persons,249,units,0,v3,1.2.3,330,,0
    2021,Nowhere,X1,Males,Median age,Years,308,units,0,v4,1.2.4,38.5,,1
    2021,Nowhere,X1,Females,0 to 14 years,Persons,249,units,0,v5,1.3.1,1400,,0
    2021,Nowhere,X1,Females,15 to 64 years,Persons,249,units,0,v6,1.3.2,2500,,0
    2021,Nowhere,X1,Females,65 years and over,Persons,249,units,0,v7,1.3.3,660,,0`,
  ],
  [
    'sex and age in one heading',
    2020,
    `
    year,male_0-14,male_15-64,male_65+,female_0-14,female_15-64,female_65+
    2020,1100,2200,330,1400,2500,660`,
  ],
  [
    'sexes as rows of subtotals among the ages',
    2020,
    `
    Group,2020
    Males,3630
    0-14,1100
    15-64,2200
    65+,330
    Females,4560
    0-14,1400
    15-64,2500
    65+,660`,
  ],
  [
    'the total and one sex, in thousands with decimal commas',
    2020,
    `
    Bevölkerung 2020 (in 1 000)
    Alter;Insgesamt;weiblich
    0 - 15;2,5;1,4
    15 - 65;4,7;2,5
    65 und älter;0,99;0,66`,
  ],
  [
    'counts beside percentages',
    2020,
    `
    Population in 2020
    ;Men;;Women;
    Age;Number;%;Number;%
    0-14;1100;30.3;1400;30.7
    15-64;2200;60.6;2500;54.8
    65+;330;9.1;660;14.5`,
  ],
  [
    'sex and age in one label',
    2020,
    `
    Group,2020
    Men 0-14,1100
    Men 15-64,2200
    Men 65+,330
    Women 0-14,1400
    Women 15-64,2500
    Women 65+,660`,
  ],
  [
    'no header',
    2020,
    `
    2020,m,0-14,1100
    2020,m,15-64,2200
    2020,m,65+,330
    2020,f,0-14,1400
    2020,f,15-64,2500
    2020,f,65+,660`,
  ],
];

test.each(LAYOUTS)('%s', async (_, year, text) => {
  const { table } = await read(text);
  expect({ ...table, regions: table.regions.length, counts: [...table.counts] }).toEqual({
    regions: 1,
    years: [year],
    ages: [0, 15, 65],
    positions: ['ALL'],
    counts: COUNTS,
  });
});
