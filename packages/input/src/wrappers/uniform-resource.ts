/** Uniform Resources (BCR-2020-005): CBOR and its CRC-32, in minimal Bytewords (BCR-2020-012). */

import { quote } from "@cbor-profiles/core";
import crc32 from "crc-32";
import { InputError, type Unwrapped } from "../forms/reading.js";

/** The first and last letters of the word for each byte, in order. */
const BYTEWORDS = `
  ae ad ao ax aa ah am at ay as bk bd bn bt ba bs be by bg bw bb bz cm ch cs cf cy cw ce ca ck ct
  cx cl cp cn dk da ds di de dt dr dn dw dp dm dl dy eh ey eo ee ec en em et es ft fr fn fs fm fh
  fz fp fw fx fy fe fg fl fd ga ge gr gs gt gl gw gd gy gm gu gh go hf hg hd hk ht hp hh hl hy he
  hn hs id ia ie ih iy io is in im je jz jn jt jl jo js jp jk jy kp ko kt ks kk kn kg ke ki kb lb
  la ly lf ls lr lp ln lt lo ld le lu lk lg mn my mh me mo mu mw md mt ms mk nl ny nd ns nt nn ne
  nb oy oe ot ox on ol os pd pt pk py ps pm pl pe pf pa pr qd qz re rp rl ro rh rd rk rf ry rn rs
  rt se sa sr ss sk sw st sp so sg sb sf sn to tk ti tt td te ty tl tb ts tp ta tn uy uo ut ue ur
  vt vy vo vl ve vw va vd vs wl wd wm wp we wy ws wt wn wz wf wk yk yn yl ya yt zs zo zt zc ze zm`;
const BYTE_OF = new Map(
  BYTEWORDS.trim()
    .split(/\s+/)
    .map((word, byte) => [word, byte]),
);
const CHECKSUM_LENGTH = 4;

export function unwrapUniformResource(text: string): Unwrapped | undefined {
  if (!/^ur:/i.test(text)) return undefined;
  const [type, ...components] = text.slice("ur:".length).toLowerCase().replace(/\s/g, "").split("/");
  const position = /^(\d+)(?:-|of)(\d+)$/.exec(components.length > 1 ? components[0] : "");
  if (position)
    throw new InputError(
      `this is part ${position[1]} of a multi-part ur: (${position[2]} fragments), which holds no whole item; only single-part ones are read`,
    );
  if (components.length !== 1 || !/^[a-z\d-]+$/.test(type)) refuse("it must have the form ur:type/words");
  const [words] = components;
  if (words.length % 2 === 1) refuse("it has an odd number of letters, and each byte takes two");
  const bytes = new Uint8Array(words.length / 2).map((_, index) => {
    const word = words.slice(2 * index, 2 * index + 2);
    return BYTE_OF.get(word) ?? refuse(`${quote(word)}, pair ${index + 1}, is no Byteword`);
  });
  if (bytes.length <= CHECKSUM_LENGTH) refuse("it is too short to hold an item and a checksum");
  const cbor = bytes.subarray(0, -CHECKSUM_LENGTH);
  if (crc32.buf(cbor) !== new DataView(bytes.buffer).getInt32(cbor.length)) refuse("its checksum does not match");
  return { layer: `a ur:${type} in Bytewords`, cbor };
}

function refuse(cause: string): never {
  throw new InputError(`this ur: is damaged: ${cause}`);
}
