import {
  BufferTarget,
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
  type VideoCodec,
} from 'mediabunny';
import type { VideoFormat } from './recorder';

export interface EncodedFrame {
  readonly chunk: EncodedVideoChunk;
  readonly metadata?: EncodedVideoChunkMetadata;
}

export async function videoContainer(
  format: VideoFormat,
  codec: VideoCodec,
  frames: readonly EncodedFrame[],
  frameRate: number,
): Promise<Blob> {
  const output = new Output({
    format: format === 'MP4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  const track = new EncodedVideoPacketSource(codec);
  output.addVideoTrack(track, { frameRate });
  await output.start();
  for (const { chunk, metadata } of frames) await track.add(EncodedPacket.fromEncodedChunk(chunk), metadata);
  await output.finalize();
  return new Blob([output.target.buffer!], { type: output.format.mimeType });
}
