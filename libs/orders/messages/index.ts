import { addTranslations } from '#validation';
import { en } from './en.ts';

addTranslations('en', en);
