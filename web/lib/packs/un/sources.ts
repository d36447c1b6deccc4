/** Where the files of World Population Prospects 2024 are, and their checksums. */
import { onGitHub, type Source } from '../recipe.ts';

/** These hold all countries. */
const WORLD_FILES = {
  mxM5: 'c41b58e9bc7a8c6de9bf5855341a70f46acbfef70b14c1024fb37163425f5041',
  mxF5: '70fc9a3d7aab9190636cfbf6bf235f4032f45ee671008d46f44066d8e8a2b198',
  percentASFR55: '91e0225e24e2b75225a52b658d7c404be3be84207a84ee364ac484931498b821',
  sexRatio5: '8a9c6ccd380d08d159ced43aed6d7db8fbad786c6c0eaaaae7975c669b3dff79',
  migrationM5: 'b73497649afd20c0b1db10a2a4d9b8a2f00fe5eecc103717c7cd11956a59ceff',
  migrationF5: '51e7a02684b4e0dc267583d53ef77c8aec787da16bf448c52fedb785b5112330',
  tfr: 'bde11c184b9e0c6d94a46d11fd5ae7c971b97d3dd154636b60f244ecff778ca9',
  tfrprojMed: '74bd93221ab3b391f6eb2ef0d351ace5c2b9ee207fb9ef7b9ec20c56288cf76d',
  tfrproj80l: 'ad8a66107fea2707d98a76aa8660bab69cbb7c61a928fb8ac6159e2f64842ca9',
  tfrproj80u: '979e8a0463aaee4cdf28b5f9eacd9663b2cfd9d505aeafd9df92f052a5b6a05a',
  e0M: 'aadfe866cb64b01541d577dede60c5ae9650253537f4a4ff01ccda0ce5ea7abc',
  e0Mproj: '7fc4964469897e48d9ec2d97d4a936d0e4c4c33c74f7e0c580bfcd39014bbbc8',
  e0Mproj80l: 'c8bbf6ee245d1bd34bdeeb5d4486c304e93695512cdc6937101a4d1b778547ef',
  e0Mproj80u: '41ad56756b27e2f138d066b787a0e87e4789946e34b0909040d83b9398d85c1f',
  e0F: '7e8e6a37567051d8f63db6b842023de3d9e9e41c7e8b30f5355a9794c6218d3e',
  e0Fproj: 'e802ab4069bf4f3784753be43cebf2dbe2db2af3a10c7c636e4aa1f29f4d1dc7',
  e0Fproj80l: '18972389aae74fb36a670f34c7b56c33ca077ee8435ff6d60c55d1dd1f3d0284',
  e0Fproj80u: '628961e0664a416be62a0380758071c494026efdeb96e880a2313c8f850fdade',
  migration: '19d96c718b06b1d3b80797a229340f3891814eca1771ba74c7a9d5e08e6f4dd7',
  migrationprojMed: '80b8fa46f976b3d62169d0ca4e9757a0136bfb2cb900f0259fccd57f01d13e74',
  migrationproj80l: '05530990c8c491846e1026cc94c315dc6323e81b9bdf4a0df5997ce536715e0a',
  migrationproj80u: 'e56fa8156d443bc0da83cc3ba891bb06cb4f60c98fd7c59fb7a176a0d56e0a89',
  popprojMed: '3d4e9a9fda6a39c12e67f6bb90e33c71c069c3c73758064c90a0950ca2a5d8f7',
  popproj80l: 'a4a3872dcfa86c25163df98faf53cfe198a6eedb9a1508ad13ee8ec0b2269ddf',
  popproj80u: 'f42012a64fedd8ca48b49a5a612fff0a21feff344c72527e4e3015b70dabc72f',
};
export type WorldFile = keyof typeof WORLD_FILES;
export const WORLD_FILE_NAMES = Object.keys(WORLD_FILES) as WorldFile[];

/** The countries whose file of population by single age is pinned, by ISO 3166 code. */
export const PINNED_COUNTRIES: Record<string, { name: string; sha256: string }> = {
  bel: { name: 'Belgium', sha256: 'f72cc77bc8c0bc1e1bfe75365af997c962300b464b0cab0257379b03ca4e63b9' },
  bra: { name: 'Brazil', sha256: '13b77992232aa5e7b54ea0f0108a132ff0f2b1b22b600c46ea784602cfa00302' },
  chn: { name: 'China', sha256: 'f41a8b38c669a4897781bdc4f8a441e92ffa6264b898b77dc913a844281743b4' },
  deu: { name: 'Germany', sha256: '3c1dd11da63249c0fbd20fc2374dae836439b1bea7a42d71a834d487fa87b529' },
  dnk: { name: 'Denmark', sha256: 'dedccbbababf8d3e0c6682fb2018e44967698bb8a95bd5e49c488b246dac8efe' },
  esp: { name: 'Spain', sha256: '38162154101781bbf1ac9b7af10fce6b910e027ab944535dd3038b8ba94a2493' },
  fin: { name: 'Finland', sha256: 'bff9e986739c87ab31f9134988b8ab9e487c5347d6550567299479c0b5d66ee5' },
  fra: { name: 'France', sha256: 'f6566fcb18c0d5f672a47d56dc2062fbac04328893e8ad3d1b4c4b6fb985e2c7' },
  gbr: { name: 'United Kingdom', sha256: 'e120065fdc9851c5327c154e76de0a8029870e6c01c232385445b291e64509ef' },
  ind: { name: 'India', sha256: '5b407b1221b54a93ce3ec54b84afe68f83f041724619f4223b5bfd50b8df804a' },
  isl: { name: 'Iceland', sha256: '8fc7479be7e036ac78c48bea27f4d9cff74175a97d12562497445b3ac52dd569' },
  ita: { name: 'Italy', sha256: '7d2d2ff6ac386914a44ee559272f0012430501a72df24bfa235ffed96e61a196' },
  jpn: { name: 'Japan', sha256: 'c42dd117a90a4acffdfd166cb7180ba444473de9ebe1a5df3fb973634fd0b5e8' },
  kor: { name: 'South Korea', sha256: '0cad4bd96e654d1e5fcbffec01a48098a2bd7b442220fd55e9d0422aa34062ff' },
  ner: { name: 'Niger', sha256: '675d52bc8a341fd06fd4e72ac471da15e5d465c13761185115b6b1b6cd9286f8' },
  nga: { name: 'Nigeria', sha256: '36844b32ebaa3bbce103481c1b51ac56e66216955fa261bfcdcd80876aa36738' },
  nld: { name: 'Netherlands', sha256: '3060dda4eb44aa70b1a57b5ab550ab9c7bbed6c06ea9847814d67ff2f1c6dbf9' },
  nor: { name: 'Norway', sha256: 'e439d61f1d71a92b1982cb179e73106ddd4cf68d76c5cd7e7603ead38cc20f14' },
  qat: { name: 'Qatar', sha256: 'ccab186028a2baee076d30f69dee69b8193fd5802a609e7ad70a2ab017e2a121' },
  swe: { name: 'Sweden', sha256: 'b19983737dbe687c7cf118692dcf1d7825598ece16c1936ae429313e677cfb08' },
  usa: { name: 'United States', sha256: 'e2d0488438c3bc27828151d035379842f2ccf0112f8b6ae0082d11466c08439b' },
};

export const WORLD_SOURCES: Source[] = WORLD_FILE_NAMES.map((name) => ({
  file: `un/${name}.txt`,
  url: onGitHub('PPgp/wpp2024', '2da7768ae64fc74105d3f9e98f9a74d37b62f99a', `data-raw/${name}.txt`),
  sha256: WORLD_FILES[name],
}));

/** The checksum is empty for a country that is not pinned. */
export function populationSource(iso: string): Source {
  return {
    file: `un/population-${iso}.csv`,
    url: onGitHub(
      'open-numbers/ddf--gapminder--population',
      '8606720f16f1afa47b719f951c1a3e42f83e93ad',
      `ddf--datapoints--population--by--country--age--gender--year/ddf--datapoints--population--by--country-${iso}--age--gender--year.csv`,
    ),
    sha256: PINNED_COUNTRIES[iso]?.sha256 ?? '',
  };
}
