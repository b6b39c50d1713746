const TONES = {
  success: { type: 'sine', hertz: 1320, seconds: 0.07 },
  danger: { type: 'square', hertz: 160, seconds: 0.6 },
} as const;

let speaker: AudioContext | undefined;

/** Beeps, because a packer looks at the goods and not at the screen. */
export function sound(tone: keyof typeof TONES): void {
  const { type, hertz, seconds } = TONES[tone];
  speaker ??= new AudioContext();
  void speaker.resume();
  const oscillator = new OscillatorNode(speaker, { type, frequency: hertz });
  oscillator.connect(new GainNode(speaker, { gain: 0.2 })).connect(speaker.destination);
  oscillator.start();
  oscillator.stop(speaker.currentTime + seconds);
  if (tone === 'danger' && 'vibrate' in navigator) navigator.vibrate([200, 80, 200]);
}
