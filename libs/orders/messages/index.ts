import { addTranslations } from '#validation';
import { de } from './de.ts';
import { en } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';

for (const [locale, texts] of Object.entries({ en, de, fr, es })) addTranslations(locale, texts);
