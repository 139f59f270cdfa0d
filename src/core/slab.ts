/**
 * A buffer of its own costs a typed array more than a small search does, so small ones are cut from a slab.
 * No part of it is used twice, and a full one is left to the garbage collector. Whoever has one array can write to
 * the whole slab through its `buffer`, so the kernel zeroes what it takes, and a slab that a plug-in had is dropped.
 */

const SLAB_BYTES = 2 ** 16;
export const SMALL_BYTES = 2 ** 13;

let slab = new ArrayBuffer(0);
let used = 0;

function carve(bytes: number): number {
  const taken = (bytes + 7) & ~7;
  if (used + taken >= slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += taken;
  return used - taken;
}

export function dropSlab(): void {
  used = SLAB_BYTES;
}

export function smallIntegers(length: number): Int32Array {
  const offset = carve(4 * length);
  return new Int32Array(slab, offset, length);
}

export function smallFlags(length: number): Int8Array {
  const offset = carve(length);
  return new Int8Array(slab, offset, length);
}
