import { joinedBytes } from '../../../../engine/document/png';
import type { PictureSize } from './picture-size';

// One video track in a WebM file. The elements are Matroska's (RFC 9559), written in EBML (RFC 8794).

export interface EncodedFrame {
  readonly data: Uint8Array;
  /** It can be decoded without those before it. The first must be. */
  readonly isKey: boolean;
}

export interface Track extends PictureSize {
  readonly codec: 'V_VP8' | 'V_VP9';
  readonly framesPerSecond: number;
}

const IDS = {
  EBML: 0x1a45dfa3,
  DocType: 0x4282,
  DocTypeVersion: 0x4287,
  DocTypeReadVersion: 0x4285,
  Segment: 0x18538067,
  Info: 0x1549a966,
  TimestampScale: 0x2ad7b1,
  Duration: 0x4489,
  MuxingApp: 0x4d80,
  WritingApp: 0x5741,
  Tracks: 0x1654ae6b,
  TrackEntry: 0xae,
  TrackNumber: 0xd7,
  TrackUID: 0x73c5,
  TrackType: 0x83,
  DefaultDuration: 0x23e383,
  CodecID: 0x86,
  Video: 0xe0,
  PixelWidth: 0xb0,
  PixelHeight: 0xba,
  Cues: 0x1c53bb6b,
  CuePoint: 0xbb,
  CueTime: 0xb3,
  CueTrackPositions: 0xb7,
  CueTrack: 0xf7,
  CueClusterPosition: 0xf1,
  Cluster: 0x1f43b675,
  Timestamp: 0xe7,
  SimpleBlock: 0xa3,
};
const TRACK = 1;
const VIDEO_TYPE = 1;
const KEY_FLAG = 0x80;
/** Times in the file are in milliseconds. */
const NANOSECONDS_PER_TICK = 1e6;

const bigEndian = (value: number, length: number): number[] =>
  Array.from({ length }, (_, i) => Math.floor(value / 256 ** (length - 1 - i)) % 256);

/** Sizes and integers have fixed widths, so the index is as long whatever the places that it holds. */
function element(name: keyof typeof IDS, ...parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const id = bigEndian(IDS[name], Math.ceil(Math.log2(IDS[name]) / 8));
  const size = parts.reduce((sum, { length }) => sum + length, 0);
  return joinedBytes([id, [1, ...bigEndian(size, 7)], ...parts]);
}

const integer = (name: keyof typeof IDS, value: number): Uint8Array => element(name, bigEndian(value, 4));
const text = (name: keyof typeof IDS, value: string): Uint8Array => element(name, new TextEncoder().encode(value));

function float(name: keyof typeof IDS, value: number): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setFloat64(0, value);
  return element(name, bytes);
}

function heading({ codec, width, height, framesPerSecond }: Track, frames: number): Uint8Array {
  const info = element(
    'Info',
    integer('TimestampScale', NANOSECONDS_PER_TICK),
    float('Duration', (1000 * frames) / framesPerSecond),
    text('MuxingApp', 'Cyclide'),
    text('WritingApp', 'Cyclide'),
  );
  const entry = element(
    'TrackEntry',
    integer('TrackNumber', TRACK),
    integer('TrackUID', TRACK),
    integer('TrackType', VIDEO_TYPE),
    integer('DefaultDuration', Math.round(1e9 / framesPerSecond)),
    text('CodecID', codec),
    element('Video', integer('PixelWidth', width), integer('PixelHeight', height)),
  );
  return joinedBytes([info, element('Tracks', entry)]);
}

interface Cluster {
  readonly time: number;
  readonly bytes: Uint8Array;
}

/** One for each key frame. A block's time is 16 bits from its cluster's, so those must be under 32 seconds apart. */
function clustersOf(frames: readonly EncodedFrame[], framesPerSecond: number): Cluster[] {
  const timeOf = (index: number): number => Math.round((1000 * index) / framesPerSecond);
  const starts = frames.flatMap(({ isKey }, index) => (isKey ? index : []));
  return starts.map((start, i) => {
    const time = timeOf(start);
    const blocks = frames.slice(start, starts[i + 1]).map(({ data, isKey }, offset) => {
      const header = [0x80 | TRACK, ...bigEndian(timeOf(start + offset) - time, 2), isKey ? KEY_FLAG : 0];
      return element('SimpleBlock', header, data);
    });
    return { time, bytes: element('Cluster', integer('Timestamp', time), ...blocks) };
  });
}

/** The index that lets a player seek, for clusters that follow one another from `start`. */
function cuesFor(clusters: readonly Cluster[], start: number): Uint8Array {
  let position = start;
  const points = clusters.map(({ time, bytes }) => {
    const place = element('CueTrackPositions', integer('CueTrack', TRACK), integer('CueClusterPosition', position));
    position += bytes.length;
    return element('CuePoint', integer('CueTime', time), place);
  });
  return element('Cues', ...points);
}

export function webmFile(track: Track, frames: readonly EncodedFrame[]): Blob {
  const head = heading(track, frames.length);
  const clusters = clustersOf(frames, track.framesPerSecond);
  const cues = cuesFor(clusters, head.length + cuesFor(clusters, 0).length);
  const parts = [
    element('EBML', text('DocType', 'webm'), integer('DocTypeVersion', 2), integer('DocTypeReadVersion', 2)),
    element('Segment', head, cues, ...clusters.map(({ bytes }) => bytes)),
  ];
  return new Blob(parts, { type: 'video/webm' });
}
